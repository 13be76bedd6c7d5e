import type { Download } from "../../protocol.js";
import { element } from "../dom.js";

const LINK_LIFE_MILLISECONDS = 60_000;

export function download({ name, content }: Download): void {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  element("a", { attributes: { href, download: name } }).click();
  setTimeout(() => URL.revokeObjectURL(href), LINK_LIFE_MILLISECONDS);
}
