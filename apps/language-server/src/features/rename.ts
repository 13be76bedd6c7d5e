import { prepareRename, type Refusal, rename } from "@minigql/language-service";
import { LSPErrorCodes, type Range, type RenameParams, ResponseError, type WorkspaceEdit } from "vscode-languageserver";
import type { Program } from "../programs.js";
import { editIn, rangeIn } from "../text.js";

/** The editor shows the reason. */
function refuse({ refusal }: Refusal): never {
  throw new ResponseError(LSPErrorCodes.RequestFailed, refusal);
}

export function nameToRename({ source, document }: Program, offset: number): { range: Range; placeholder: string } {
  const found = prepareRename(document, offset);
  return "refusal" in found ? refuse(found) : { range: rangeIn(source, found), placeholder: found.name };
}

export function renamed({ source, document }: Program, offset: number, { newName }: RenameParams): WorkspaceEdit {
  const found = rename(document, offset, newName);
  if ("refusal" in found) refuse(found);
  return { changes: { [source.uri]: found.edits.map((edit) => editIn(source, edit)) } };
}
