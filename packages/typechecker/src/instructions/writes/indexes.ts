import type { IndexDefinition } from "@minigql/graph/internal";
import type { IndexTarget, Name } from "@minigql/parser/internal";
import type { BlockBuilder } from "../../checker.js";
import type { InstructionOf } from "../block.js";

function definitionOf(
  target: IndexTarget,
  name: Name | undefined,
  unique: boolean,
  out: BlockBuilder,
): IndexDefinition {
  const { element, variable, label } = target;
  out.declare(variable, { kind: element });
  for (const attribute of target.attributes) out.read(attribute.variable);
  const attributes = target.attributes.map((attribute) => attribute.name.text);
  const madeUp = [unique ? "constraint" : "index", label.text, ...attributes].join("_");
  return { name: name?.text ?? madeUp, element, label: label.text, attributes, unique };
}

export function checkIndexCommand(command: InstructionOf<"ChangeIndex">["command"], out: BlockBuilder): void {
  const { name, unique, span } = command;
  if (command.kind === "createIndex") {
    out.emit({
      kind: "CreateIndex",
      index: definitionOf(command.target, name, unique, out),
      ifNotExists: command.ifNotExists,
      span,
    });
  } else {
    const like = command.target && definitionOf(command.target, name, unique, out);
    out.emit({ kind: "DropIndex", name: command.name.text, like, unique, ifExists: command.ifExists, span });
  }
}
