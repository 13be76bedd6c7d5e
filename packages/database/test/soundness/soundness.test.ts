import { expect, test } from "@jest/globals";
import { TemporalValue } from "@minigql/graph";
import { isNullable, printType } from "@minigql/typechecker/internal";
import { Edge, Node, Path } from "../../src/index.js";
import { openWith, settled } from "../support/queries.js";
import { forAll, share } from "../support/random.js";
import { randomProgram } from "./programs.js";
import { DATA, DECLARATIONS } from "./schemas.js";

const KINDS = { boolean: ["bool"], bigint: ["int", "number"], number: ["float", "number"], string: ["string"] };

function hasType(value, type) {
  if (value === null) return isNullable(type);
  if (type.kind === "any") return true;
  if (typeof value !== "object") return KINDS[typeof value].includes(type.kind);
  if (Array.isArray(value)) return type.kind === "list" && value.every((item) => hasType(item, type.element));
  if (value instanceof TemporalValue) return value.kind === type.kind;
  const isOneOf = (labels) => type.labels?.some((label) => labels.includes(label)) ?? true;
  // Only a node that has been deleted has no labels here.
  if (value instanceof Node) return type.kind === "node" && (value.labels.length === 0 || isOneOf(value.labels));
  if (value instanceof Edge) return type.kind === "edge" && isOneOf([value.label]);
  if (value instanceof Path) {
    const { nodes, edges } = value;
    return (
      type.kind === "path" &&
      nodes.every((node) => hasType(node, type.node)) &&
      edges.every((edge) => hasType(edge, type.edge))
    );
  }
  if (type.kind !== "map") return false;
  if (type.fields) return [...type.fields].every(([key, field]) => hasType(value[key], field));
  return !type.values || Object.values(value).every((item) => hasType(item, type.values));
}

/** The faults of values, and of reading what has been deleted, which no type rules out. */
const VALUE_FAULTS = [
  "DivisionByZero",
  "IntegerOverflow",
  "NumberOutOfRange",
  "InvalidArgumentValue",
  "DeletedEntityAccess",
];

function isExcused({ code, message, phase }) {
  const isAboutKey = code === "ConstraintValidationFailed" || (code === "SchemaViolation" && /\bkey\b/.test(message));
  // A procedure refuses an inferred label or relation of which the program has deleted every element.
  const isEmptied = phase === "runtime" && /^no (node|edge) has the /.test(message);
  return isAboutKey || isEmptied || VALUE_FAULTS.includes(code);
}

test.each([
  ["declared by the program", { preamble: `${DECLARATIONS}${DATA}` }],
  ["declared earlier", { setup: `${DECLARATIONS}${DATA}` }],
  ["inferred", { setup: DATA, dialect: "cypher" }],
])(
  "a program that checks does not go wrong, with a schema that is %s",
  async (_, { preamble = "", setup = "", dialect }) => {
    const prepare = () => openWith(setup, { dialect });
    const { schema } = await (await prepare()).schema();
    const [verdicts, hadRows] = [[], []];
    await forAll(
      // The preamble is checked again with each clause that is offered.
      preamble ? 10 : 28,
      (dice) => randomProgram(dice, schema, preamble),
      async (program) => {
        const { text, columns } = program;
        const { error, rows = [] } = await settled((await prepare()).query(text, { integers: "bigint" }));
        verdicts.push(...program.verdicts);
        hadRows.push(rows.length > 0);
        const misfits = rows.flatMap((row) =>
          columns
            .filter(({ type }, at) => !hasType(row[at], type))
            .map(({ name, type }) => `${name} ${printType(type)}`),
        );
        expect(error && !isExcused(error) ? error : undefined).toBeUndefined();
        expect(misfits).toEqual([]);
      },
    );
    expect(share(verdicts)).toBeGreaterThan(0.3);
    expect(share(verdicts)).toBeLessThan(0.8);
    expect(share(hadRows)).toBeGreaterThan(0.35);
  },
);
