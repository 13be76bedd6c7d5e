import { Fault } from "@minigql/diagnostics";
import { countLineEnds } from "./tokens.js";

const PLAIN_ENTITY = /<!ENTITY\s+([\w.:-]+)\s+(?:"([^"&<%]{0,256})"|'([^'&<%]{0,256})')\s*>/g;

export const ESCAPE_AMPERSAND = "write `&` as `&amp;`";

/** A reference that is not expanded. The parser finds it at the next `;`, which may be some lines on. */
export class EntityFault extends Fault {
  readonly linesBack: number;

  constructor(name: string) {
    const isName = /^[\w.:-]{1,60}$/.test(name);
    super(
      "InvalidXml",
      isName ? `the entity \`&${name};\` is not expanded` : "this `&` starts no entity",
      isName ? "an entity must be declared in the file as short, plain text; write the text itself" : ESCAPE_AMPERSAND,
    );
    this.linesBack = countLineEnds(name, 0, name.length);
  }
}

/** Only an entity of short, plain text is ever defined, so none reaches outside the file or grows by nesting. */
export function defineEntities(entities: Record<string, string>, doctype: string): void {
  for (const [, name, double, single] of doctype.matchAll(PLAIN_ENTITY)) {
    if (!(name in entities)) entities[name] = double ?? single;
  }
}

export function refusingUnknown(entities: Record<string, string>): Record<string, string> {
  return new Proxy(entities, {
    get(known, name: string) {
      if (name in known) return known[name];
      throw new EntityFault(name);
    },
  });
}
