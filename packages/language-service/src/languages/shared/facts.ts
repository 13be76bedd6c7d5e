import type { Span } from "@minigql/diagnostics";
import { EMPTY_SCHEMA } from "@minigql/graph/internal";
import { normalizeDespiteErrors } from "@minigql/normalizer/internal";
import type { Name, Program } from "@minigql/parser/internal";
import type { Environment, Type, Variable } from "@minigql/typechecker/internal";
import { KnownSchema, observe } from "@minigql/typechecker/internal/editing";
import { Unions } from "../../names/groups.js";

const keyOf = ({ start, end }: Span): string => `${start}-${end}`;

/** What the typechecker makes of each place in a program. */
export class Facts {
  schema: KnownSchema = new KnownSchema(EMPTY_SCHEMA);
  /** The variables that can be named at the `focus`. */
  visible: readonly { readonly name: string; readonly variable: Variable }[] = [];
  private readonly types = new Map<string, Type>();
  private readonly bound = new Map<string, string | undefined>();
  private readonly aliases = new Unions();

  constructor(program: Program, environment: Environment, focus?: Span) {
    let statement = 0;
    // After `with a as b`, two names have one slot.
    const identify = (name: string, { slot }: Variable): string => `${statement} ${slot} ${name}`;
    observe(normalizeDespiteErrors(program).program, environment, {
      startStatement: (schema) => {
        statement++;
        this.schema = schema;
      },
      mention: ({ text, span }, variable, scope) => {
        const key = keyOf(span);
        if (focus && key === keyOf(focus)) this.visible = scope.visible();
        const [earlier, identity] = [this.bound.get(`${key} ${text}`), variable && identify(text, variable)];
        if (earlier && identity) this.aliases.join(earlier, identity);
        this.bound.set(`${key} ${text}`, identity ?? earlier);
        if (variable) this.types.set(key, variable.type);
      },
      carry: (name, from, into) => this.aliases.join(identify(name, from), identify(name, into)),
      expression: (span, type) => this.types.set(keyOf(span), type),
    });
  }

  /** Nothing where the checker did not come, or found a mistake. */
  typeAt(span: Span): Type | undefined {
    const type = this.types.get(keyOf(span));
    return type?.kind === "invalid" ? undefined : type;
  }

  /** The checker skips what it has seen before, such as an `order by` that repeats a column. */
  hasSeen({ text, span }: Name): boolean {
    return this.bound.has(`${keyOf(span)} ${text}`);
  }

  /** The same for all mentions of one variable, and nothing for an unbound name. */
  identityOf({ text, span }: Name): string | undefined {
    const identity = this.bound.get(`${keyOf(span)} ${text}`);
    return identity && this.aliases.root(identity);
  }
}
