import { describe } from "@jest/globals";
import { createReader as mykey } from "@minigql/dialect-mykey/internal/editing";
import { createReader as opra } from "@minigql/dialect-opra/internal/editing";
import { normalize } from "@minigql/normalizer";
import { parse } from "@minigql/parser";
import { typecheck } from "@minigql/typechecker";
import { testFixtures } from "../../../tools/testing/fixtures.js";
import { applyEdits } from "../src/document.js";
import { complete, definition, highlight, hover, quickFixes, rename } from "../src/index.js";
import { casesOf } from "./support.js";

const MOST_SHOWN = 8;

function answers(folder, answer) {
  describe(folder, () =>
    testFixtures(new URL(`../fixtures/${folder}/`, import.meta.url), (fixture) =>
      casesOf(fixture)
        .map(({ written, document, offset }) => `${written}\n${answer(document, offset).replace(/^(?=.)/gm, "  => ")}`)
        .join("\n\n"),
    ),
  );
}

function diagnosticsOf({ text, dialect, schema, procedures }) {
  try {
    if (dialect === "mykey" || dialect === "opra") ({ mykey, opra })[dialect]().parse(text);
  } catch (error) {
    return error.diagnostics;
  }
  const { program, diagnostics } = parse(text, { dialect });
  return program ? typecheck(normalize(program).program, { schema, procedures }).diagnostics : diagnostics;
}

answers("highlight", (document) =>
  highlight(document)
    .map(({ start, end, kind }) => `${kind}⟨${document.text.slice(start, end)}⟩`)
    .join(" "),
);

answers("complete", (document, offset) => {
  const { items } = complete(document, offset);
  const shown = items.slice(0, MOST_SHOWN).map(({ insert, detail }) => (detail ? `${insert} [${detail}]` : insert));
  return [...shown, ...(items.length > MOST_SHOWN ? ["…"] : [])].join(", ") || "nothing";
});

answers("hover", (document, offset) => {
  const declared = definition(document, offset);
  return (hover(document, offset)?.text ?? "nothing") + (declared ? `\ndeclared at ${declared.start}` : "");
});

answers("rename", (document, offset) => {
  const outcome = rename(document, offset, /to: (.*)/.exec(document.text)?.[1] ?? "fresh");
  return outcome.refusal ? `refused: ${outcome.refusal}` : applyEdits(document.text, outcome.edits);
});

answers("fixes", (document) =>
  diagnosticsOf(document)
    .map((diagnostic) => {
      const [fix] = quickFixes(document, diagnostic);
      return fix ? applyEdits(document.text, fix.edits) : `no fix for ${diagnostic.code}: ${diagnostic.hint}`;
    })
    .join("\n"),
);
