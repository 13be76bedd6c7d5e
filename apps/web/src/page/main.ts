import { servedFiles } from "./files/gather.js";
import { acceptDrops } from "./files/inlets.js";
import { fromFragment } from "./link.js";
import { startTheme } from "./theme.js";
import { Workbench } from "./workbench.js";

startTheme();
const workbench = new Workbench();
document.body.replaceChildren(workbench.element);

function followLink(): void {
  const program = fromFragment(location.hash);
  if (!program) return;
  workbench.openLink(program);
  // A reload would otherwise put it over whatever has been typed since.
  history.replaceState(null, "", location.pathname);
}

addEventListener("hashchange", followLink);
addEventListener("keydown", (event) => {
  if (event.defaultPrevented) return;
  if (event.key === "Escape") workbench.activity.cancel();
  if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  workbench.run();
});
acceptDrops((files) => workbench.receive(files));
workbench.start(servedFiles());
followLink();
