import type { Column } from "./typed/instructions.js";
import type { Variable } from "./typed/terms.js";

/** The variables that have a name at one point of a query. */
export class Scope {
  /** From the rightmost column to the leftmost, as a new variable becomes the leftmost. */
  private variables = new Map<string, Variable>();
  private readonly hidden = new Map<string, Variable>();

  constructor(
    private readonly outer?: Scope,
    /** The outer variables that have been looked up from inside. */
    readonly captures: Set<Variable> = new Set(),
  ) {}

  find(name: string): Variable | undefined {
    const own = this.variables.get(name) ?? this.hidden.get(name);
    const outer = own ? undefined : this.outer?.find(name);
    if (outer) this.captures.add(outer);
    return own ?? outer;
  }

  /** Names a variable, or gives a new type to the one of that name. */
  bind(name: string, variable: Variable, hidden = false): void {
    (hidden ? this.hidden : this.variables).set(name, variable);
  }

  owns(name: string): boolean {
    return this.variables.has(name) || this.hidden.has(name);
  }

  drop(name: string): void {
    this.variables.delete(name);
  }

  /** Its own variables, from left to right. */
  columns(): Column[] {
    return Array.from(this.variables, ([name, variable]) => ({ name, variable })).reverse();
  }

  /** All that can be named here. */
  visible(): Column[] {
    const outer = this.outer?.visible().filter(({ name }) => !this.variables.has(name)) ?? [];
    return [...this.columns(), ...outer];
  }

  /** These take the place of its own variables. Outer ones stay in sight. */
  replace(columns: readonly Column[]): this {
    this.variables = new Map(columns.map(({ name, variable }): [string, Variable] => [name, variable]).reverse());
    return this;
  }

  /** A scope with other variables and the same outer ones. */
  sibling(columns: readonly Column[]): Scope {
    return new Scope(this.outer, this.captures).replace(columns);
  }
}
