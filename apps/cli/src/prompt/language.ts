import { complete, highlight, type Kind } from "@minigql/language-service";
import { STAGES } from "../programs.js";
import { DIRECTIVES } from "./directives.js";
import type { Language } from "./editor/editor.js";
import type { Stretch } from "./editor/layout.js";
import type { Completions } from "./editor/menu.js";
import { isComplete } from "./input/gatherer.js";
import { labelsOf } from "./labels.js";
import { completePath, lastPathStart } from "./paths.js";
import type { PgShell } from "./pg-shell.js";
import type { Session } from "./session.js";

/** Only the terminal's own palette, which suits its background. */
const STYLES: Readonly<Partial<Record<Kind, string>>> = {
  keyword: "1;34",
  label: "36",
  relation: "36",
  function: "35",
  parameter: "35",
  string: "32",
  number: "33",
  comment: "2",
};

const DIRECTIVE = /^(\s*)(\.[a-z]*)(\s+|$)/;
const BEFORE_EXPLAINED = new RegExp(`^\\s*\\.explain\\s+(?:(?:${STAGES.join("|")})\\s+)?`);

/** Where a statement starts in the text, unless the text is a directive that takes none. */
function statementStart(text: string): number | undefined {
  return DIRECTIVE.test(text) ? BEFORE_EXPLAINED.exec(text)?.[0].length : 0;
}

function completeWord(line: string, start: number, words: readonly string[], ending = ""): Completions {
  const fitting = words.filter((word) => word.startsWith(line.slice(start)));
  const items = fitting.map((label) => ({ label, insert: fitting.length === 1 ? label + ending : label }));
  return { start, end: line.length, items };
}

async function completeDirective(line: string, { db }: Session): Promise<Completions | undefined> {
  const [head, indent, word, space] = DIRECTIVE.exec(line) ?? [];
  if (head === undefined) return undefined;
  const names = DIRECTIVES.map(({ name }) => name);
  if (space === "") return completeWord(line, indent.length, names, " ");
  const { offers = [] } = DIRECTIVES.find(({ name }) => name === word) ?? {};
  if (offers === "paths") return completePath(line, lastPathStart(line));
  if (offers === "labels") return completeWord(line, head.length, await labelsOf(db));
  return completeWord(line, head.length, offers, " ");
}

/** Answers the editor's questions for the session's dialect and graph. */
export class SessionLanguage implements Language {
  constructor(
    private readonly session: Session,
    private readonly pg: PgShell,
  ) {}

  isComplete(text: string): boolean {
    return isComplete(text, this.session.dialect);
  }

  stretches(text: string): Stretch[] {
    if (this.pg.question !== undefined) return [];
    const name = { start: 0, end: DIRECTIVE.exec(text)?.[0].length ?? 0, style: STYLES.keyword ?? "" };
    const offset = statementStart(text) ?? text.length;
    const stretches = highlight({ text: text.slice(offset), dialect: this.session.dialect }).map(
      ({ start, end, kind }) => ({ start: start + offset, end: end + offset, style: STYLES[kind] ?? "" }),
    );
    return [name, ...stretches];
  }

  async complete(text: string, cursor: number): Promise<Completions> {
    const before = text.slice(0, cursor);
    const ofDirective = await completeDirective(before, this.session);
    const offset = statementStart(before);
    if (ofDirective && (ofDirective.items.length > 0 || offset === undefined)) return ofDirective;
    const start = offset ?? 0;
    const found = await this.completeStatement(text.slice(start), cursor - start);
    return { start: found.start + start, end: found.end + start, items: found.items };
  }

  private async completeStatement(text: string, cursor: number): Promise<Completions> {
    const { db, dialect } = this.session;
    if (dialect === "pg") return this.pg.complete(text.slice(0, cursor));
    return complete({ text, dialect, schema: (await db.schema()).schema }, cursor);
  }
}
