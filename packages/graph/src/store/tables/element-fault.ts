import { Fault, type Problem } from "@minigql/diagnostics";

/** A fault of one node or edge, so that whoever added it can say where it came from. */
export class ElementFault extends Fault {
  constructor(
    { code, message, hint }: Problem,
    readonly element: "node" | "edge",
    readonly id: number,
  ) {
    super(code, message, hint);
  }
}
