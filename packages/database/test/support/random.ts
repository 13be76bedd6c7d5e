import fc from "fast-check";

/** Choices for generators whose later steps depend on the earlier ones, such as on the variables in scope. */
export class Dice {
  constructor(private readonly numbers: Iterator<number>) {}

  between(least, most) {
    return least + (this.numbers.next().value % (most - least + 1));
  }

  chance(percent) {
    return this.between(1, 100) <= percent;
  }

  pick(items) {
    return items[this.between(0, items.length - 1)];
  }

  /** Calls one of the functions. */
  either(...choices) {
    return this.pick(choices)();
  }

  some(items, percent) {
    return items.filter(() => this.chance(percent));
  }

  list(least, most, make) {
    return Array.from({ length: this.between(least, most) }, (_, at) => make(at));
  }
}

/** Checks a property on cases that `generate` makes. PROPERTY_SCALE=50 makes more of them, and PROPERTY_SEED others. */
export function forAll(count, generate, property) {
  const numbers = fc.noShrink(fc.infiniteStream(fc.noBias(fc.nat())));
  const cases = numbers.map((stream) => generate(new Dice(stream)));
  return fc.assert(fc.asyncProperty(cases, property), {
    seed: Number(process.env.PROPERTY_SEED ?? 1),
    numRuns: count * Number(process.env.PROPERTY_SCALE ?? 1),
  });
}

/** The share of the outcomes that are true. It guards against a generator whose cases prove nothing. */
export function share(outcomes) {
  return outcomes.filter(Boolean).length / outcomes.length;
}
