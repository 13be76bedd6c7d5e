import type { BlockBuilder } from "../checker.js";
import type { InstructionOf } from "./block.js";

export function checkIndexCommand(command: InstructionOf<"ChangeIndex">["command"], out: BlockBuilder): void {
  const { unique, span } = command;
  if (command.kind === "dropIndex") {
    out.emit({ kind: "DropIndex", name: command.name.text, unique, ifExists: command.ifExists, span });
    return;
  }
  const { element, variable, label } = command.target;
  out.declare(variable, { kind: element });
  for (const attribute of command.target.attributes) out.read(attribute.variable);
  const attributes = command.target.attributes.map(({ name }) => name.text);
  const name = command.name?.text ?? [unique ? "constraint" : "index", label.text, ...attributes].join("_");
  const index = { name, element, label: label.text, attributes, unique };
  out.emit({ kind: "CreateIndex", index, ifNotExists: command.ifNotExists, span });
}
