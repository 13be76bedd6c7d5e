import { diagnosticsOf } from "../faults.js";
import type { Reply, Request } from "../protocol.js";
import { provideSetImmediate } from "./immediate.js";
import { Workspace } from "./workspace.js";

provideSetImmediate();
const workspace = new Workspace();

async function answer({ id, method, args }: Request): Promise<Reply> {
  try {
    return { id, value: await Reflect.apply(workspace[method], workspace, args) };
  } catch (thrown) {
    return { id, diagnostics: diagnosticsOf(thrown) };
  }
}

addEventListener("message", async ({ data }: MessageEvent<Request>) => postMessage(await answer(data)));
