import type { Program } from "../protocol.js";
import { element } from "./dom.js";
import { toFragment } from "./link.js";
import type { Notice } from "./widgets/notice.js";

/** Shows a link to the program, and copies it if the browser allows. */
export async function share(program: Program, notice: Notice): Promise<void> {
  const { href } = new URL(toFragment(program), location.href);
  // Outside a secure context there is no clipboard.
  const isCopied = await navigator.clipboard?.writeText(href).then(
    () => true,
    () => false,
  );
  const field = element("input", { attributes: { readonly: "", "aria-label": "Link", value: href } });
  notice.say(`${isCopied ? "Copied the" : "Copy this"} link. It holds the query, and none of your data.`, field);
  field.select();
}
