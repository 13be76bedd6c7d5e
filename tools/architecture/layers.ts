export interface Layer {
  /** A package may also import whatever these may. */
  readonly mayImport: readonly string[];
}

export type Layers = Readonly<Record<string, Layer>>;

/** Which package may import which. Apps stand above them all, and nothing imports an app. */
export const LAYERS: Layers = {
  diagnostics: { mayImport: [] },
  automata: { mayImport: [] },
  memory: { mayImport: ["diagnostics"] },
  graph: { mayImport: ["memory"] },
  parser: { mayImport: ["memory"] },
  normalizer: { mayImport: ["parser"] },
  typechecker: { mayImport: ["normalizer", "graph", "automata"] },
  planner: { mayImport: ["typechecker"] },
  evaluator: { mayImport: ["planner"] },
  display: { mayImport: ["graph"] },
  formats: { mayImport: ["graph"] },
  algorithms: { mayImport: ["graph"] },
  storage: { mayImport: ["graph"] },
  postgres: { mayImport: ["typechecker"] },
  dialect: { mayImport: ["evaluator", "formats"] },
  "dialect-mykey": { mayImport: ["dialect"] },
  "dialect-pg": { mayImport: ["dialect"] },
  "dialect-opra": { mayImport: ["dialect"] },
  "dialect-rpq": { mayImport: ["dialect"] },
  "language-service": { mayImport: ["dialect-mykey", "dialect-pg", "dialect-opra", "dialect-rpq"] },
  database: {
    mayImport: [
      "display",
      "algorithms",
      "storage",
      "postgres",
      "dialect-mykey",
      "dialect-pg",
      "dialect-opra",
      "dialect-rpq",
    ],
  },
};

export function packagesBelow(name: string, layers: Layers): Set<string> {
  const below = new Set(layers[name].mayImport);
  for (const lower of below) for (const next of layers[lower].mayImport) below.add(next);
  return below;
}
