// Conditions on totals in SMT-LIB.
import { type Formula, isBound } from "../totals/formula.js";
import type { Linear, Unknown } from "../totals/linear.js";

export function numeral(value: bigint): string {
  return value < 0n ? `(- ${-value})` : String(value);
}

export function sumOf(terms: readonly string[]): string {
  return terms.length > 1 ? `(+ ${terms.join(" ")})` : (terms[0] ?? "0");
}

export function anyOf(formulas: readonly string[]): string {
  return `(or false ${formulas.join(" ")})`;
}

/**
 * The unknowns of a walk, or those of a ray: cycles that can be added to the walk again and again. An unknown of the
 * ray is what each such addition does to that of the walk.
 */
export type Of = "walk" | "ray";

export class Script {
  private readonly lines: string[];
  private readonly quotients: Map<string, string>;

  constructor(base?: Script) {
    this.lines = base ? [base.toString()] : [];
    this.quotients = new Map(base?.quotients);
  }

  declare(name: string, sort: "Int" | "Real" = "Int"): string {
    this.lines.push(`(declare-const ${name} ${sort})`);
    return name;
  }

  assert(formula: string): this {
    this.lines.push(`(assert ${formula})`);
    return this;
  }

  term({ parts, constant }: Linear, of: Of): string {
    const terms = parts.map(([unknown, factor]) => `(* ${numeral(factor.numerator)} ${this.nameOf(unknown, of)})`);
    return sumOf(of === "walk" ? [...terms, numeral(constant.numerator)] : terms);
  }

  /** For a ray: that the formula holds however often the ray is added. */
  condition(formula: Formula, of: Of): string {
    if (typeof formula === "boolean") return String(formula);
    if (!isBound(formula))
      return `(${formula.kind === "all" ? "and" : "or"} ${formula.parts.map((part) => this.condition(part, of)).join(" ")})`;
    const bound = `(<= ${this.term(formula.mix, "walk")} ${numeral(formula.most)})`;
    return of === "walk" ? bound : `(and ${bound} (<= ${this.term(formula.mix, "ray")} 0))`;
  }

  toString(): string {
    return this.lines.join("\n");
  }

  private nameOf(unknown: Unknown, of: Of): string {
    if ("slot" in unknown) return `${of}Sum${unknown.slot}`;
    const known = this.quotients.get(of + unknown.key);
    if (known) return known;
    const name = this.declare(`quotient${this.quotients.size}`);
    this.quotients.set(of + unknown.key, name);
    const [dividend, { divisor }] = [this.term(unknown.dividend, "walk"), unknown];
    if (of === "walk") {
      this.assert(
        `(= ${name} (ite (>= ${dividend} 0) (div ${dividend} ${divisor}) (- (div (- ${dividend}) ${divisor}))))`,
      );
    } else {
      // A ray keeps the remainder, and with it the side of zero that the dividend is on.
      const change = this.term(unknown.dividend, "ray");
      this.assert(`(= ${change} (* ${divisor} ${name}))`);
      this.assert(anyOf([">=", "<="].map((side) => `(and (${side} ${dividend} 0) (${side} ${change} 0))`)));
    }
    return name;
  }
}
