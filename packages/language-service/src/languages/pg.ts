import {
  ABOUT_EDGES,
  commandNames,
  createReader,
  OPERATORS,
  signatureOf,
  slotAt,
  spell,
  usageOf,
  wordOf,
} from "@minigql/dialect-pg/internal/editing";
import type { Name } from "@minigql/parser/internal";
import { LooseReader } from "@minigql/parser/internal/editing";
import { match } from "ts-pattern";
import { type Candidate, type Mention, placeOf } from "../names/mention.js";
import { SchemaNames } from "../names/schema-names.js";
import type { Language } from "./language.js";

function commandMention(name: Name): Mention {
  const signature = signatureOf(name.text);
  const usage = signature?.forms.map((form, at) => `${usageOf(name.text, form)}\n  ${signature.help[at]}`);
  return {
    ...placeOf(name),
    kind: "keyword",
    meaning: () => ({ description: usage?.join("\n") }),
    candidates: () => commandNames().map((name) => ({ name, kind: "keyword", detail: signatureOf(name)?.forms[0] })),
  };
}

/** The place of its operator tells the two forms of `kHops` apart. */
function formOf(command: string, words: readonly Name[]): string {
  const forms = signatureOf(command)?.forms ?? [];
  const operatorAt = words.findIndex(({ text }) => OPERATORS.some((operator) => operator === text));
  return forms.find((form) => operatorAt >= 0 && slotAt(form, operatorAt) === "OP") ?? forms[0] ?? "";
}

function mentionsIn(lines: readonly (readonly Name[])[], schema: SchemaNames): Mention[] {
  const written = new Map<string, Candidate[]>();
  /** A script declares nothing, so the names that it uses anywhere are offered beside those of the graph. */
  const amongOthers = (mention: Mention, group: string, offered: readonly string[] = [group]): Mention => {
    const others = written.get(group) ?? [];
    written.set(group, others);
    others.push({ name: mention.name, kind: mention.kind });
    const candidates = (): Candidate[] => [
      ...(mention.candidates?.() ?? []),
      ...offered.flatMap((each) => written.get(each) ?? []),
    ];
    return { ...mention, candidates };
  };
  const id = (word: Name, command: string): Mention => ({
    ...placeOf(word),
    kind: "variable",
    declares: command === "addEdge",
    meaning: () => ({ identities: [`id ${word.text}`], isFixed: true }),
  });
  const argument = (word: Name, slot: string | undefined, command: string): Mention => {
    const element = ABOUT_EDGES.includes(command) ? "edge" : "node";
    return match<string | undefined, Mention>(slot)
      .with("V", "V1", "V2", () => amongOthers(id(word, command), "V"))
      .with("E", () => amongOthers(id(word, command), "E"))
      .with("ID", () => amongOthers(id(word, command), "ID", ["V", "E"]))
      .with("LABEL", () => amongOthers(schema.label(word, element), `${element} label`))
      .with("P", () =>
        amongOthers(
          schema.attribute(word, () => ({ element })),
          `${element} property`,
        ),
      )
      .with("OP", () => ({
        ...placeOf(word),
        kind: "operator",
        candidates: () => OPERATORS.map((name) => ({ name, kind: "operator" })),
      }))
      .otherwise(() => ({ ...placeOf(word), kind: /^[-+]?\d+(?:\.\d+)?$/.test(word.text) ? "number" : "string" }));
  };
  return lines.flatMap(([command, ...words]) => {
    const form = formOf(command.text, words);
    return [commandMention(command), ...words.map((word, at) => argument(word, slotAt(form, at), command.text))];
  });
}

export function createPg(): Language {
  return {
    reader: new LooseReader(createReader().definition),
    nameTypes: ["word", "quoted", "unclosed"],
    commands: commandNames(),
    endsStatement: ({ type }) => type === "newline",
    mentions({ schema }, statements) {
      const lines = statements.map((line) => line.map(wordOf));
      return mentionsIn(lines, new SchemaNames(schema));
    },
    spell,
  };
}
