import type { GivenFile } from "../../protocol.js";
import { element } from "../dom.js";
import { droppedFiles, pickedFiles } from "./gather.js";

type Receiver = (files: Promise<GivenFile[]>) => void;

/** Takes files that are dropped anywhere. It listens before the editor does, which would paste their text. */
export function acceptDrops(receive: Receiver): void {
  const { classList } = document.body;
  const listen = (
    type: "dragover" | "dragleave" | "drop",
    handle: (event: DragEvent, data: DataTransfer) => void,
  ): void =>
    addEventListener(
      type,
      (event) => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        event.stopPropagation();
        handle(event, event.dataTransfer);
      },
      { capture: true },
    );
  listen("dragover", () => classList.add("dropping"));
  listen("dragleave", ({ relatedTarget }) => classList.toggle("dropping", relatedTarget !== null));
  listen("drop", (_, data) => {
    classList.remove("dropping");
    receive(droppedFiles(data));
  });
}

export function pick(what: "files" | "folder", receive: Receiver): void {
  const input = element("input", { attributes: { type: "file", multiple: "" } });
  input.webkitdirectory = what === "folder";
  input.addEventListener("change", () => receive(pickedFiles([...(input.files ?? [])])));
  input.click();
}
