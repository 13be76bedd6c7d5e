import { type Diagnostic, QueryError } from "@minigql/diagnostics";
import { type NormalProgram, normalize } from "@minigql/normalizer";
import { type Dialect, type Program, parse } from "@minigql/parser";

const MOST_REMEMBERED = 256;
const LONGEST_REMEMBERED = 10_000;

/** What a stage has made, or its diagnostics as an error. */
export function orThrow<Product>(product: Product | undefined, diagnostics: readonly Diagnostic[]): Product {
  if (product === undefined) throw new QueryError(diagnostics);
  return product;
}

export function syntaxTree(text: string, dialect?: Dialect): Program {
  const { program, diagnostics } = parse(text, { dialect });
  return orThrow(program, diagnostics);
}

/** The stages that need no graph. A program that is run again, with other parameters, skips them. */
export class FrontEnd {
  private readonly recent: Record<Dialect, Map<string, NormalProgram>> = { minigql: new Map(), cypher: new Map() };

  instructions(text: string, dialect: Dialect = "minigql"): NormalProgram {
    const recent = text.length <= LONGEST_REMEMBERED ? this.recent[dialect] : undefined;
    const remembered = recent?.get(text);
    if (remembered) return remembered;
    const { program, diagnostics } = normalize(syntaxTree(text, dialect));
    if (recent && recent.size >= MOST_REMEMBERED) recent.clear();
    if (program) recent?.set(text, program);
    return orThrow(program, diagnostics);
  }
}
