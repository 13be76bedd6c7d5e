import { normalize } from "@minigql/normalizer";
import { parse } from "@minigql/parser";
import { declarationsOf } from "@minigql/typechecker/internal";
import type { Dialect, Document } from "../src/index.js";

const TYPES = `(:Person {name string, age int, born date, \`nick name\` string?}) (:City {name string, size int})
(:Person) -[:knows {since int}]-> (:Person) (:Person) -[:livesIn]-> (:City) (:City) -[:road {km int}]-> (:City)`;

const declared = declarationsOf(normalize(parse(TYPES).program).program);
const inferred = (types) => types.map((type) => ({ ...type, declared: false }));

const schema = { nodeTypes: inferred(declared.nodeTypes), relationTypes: inferred(declared.relationTypes) };

const procedures = new Map([
  [
    "algo.rank",
    {
      inputs: [{ name: "label", type: { kind: "string" }, optional: true, names: "label" }],
      outputs: [
        { name: "node", type: { kind: "node" } },
        { name: "score", type: { kind: "float" } },
      ],
    },
  ],
]);

const DIALECTS = { q: "minigql", pgs: "pg" };

function dialectOf(fileName: string): Dialect {
  const extension = fileName.split(".").at(-1);
  return DIALECTS[extension] ?? extension;
}

/** Each paragraph of a fixture is a document, and `‸` marks the cursor. */
export function casesOf({ name, text }): { written: string; document: Document; offset: number }[] {
  return text
    .replace(/\n$/, "")
    .split("\n\n")
    .map((written) => ({
      written,
      document: { text: written.replace("‸", ""), dialect: dialectOf(name), schema, procedures },
      offset: written.indexOf("‸"),
    }));
}
