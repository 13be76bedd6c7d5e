export type Dialect = "minigql" | "cypher";

/** Every way in which MiniGQL and the `cypher` dialect differ. Stages read these fields, never the dialect's name. */
export interface DialectRules {
  /**
   * `core`: only the core's keywords are reserved, in lower case or capitals; `(* *)` is a comment; a clause may be
   * empty; `mod` is an operator; declarations may open a statement. `openCypher`: keywords in any letter case.
   */
  readonly spelling: "core" | "openCypher";
  /** `free`: `where` stands alone, more may follow `return`, and without `return` the binding table is the result. */
  readonly clauseOrder: "free" | "openCypher";
  /** How `a < b = c` reads: `(a < b) = c`, or `a < b and b = c`. */
  readonly comparisons: "groupLeft" | "chain";
  /** An unknown label, relation or attribute, or a relation between the wrong node types. */
  readonly unknownNames: "error" | "warning";
  /** `strict`: attributes have the schema's types, and comparing or adding unlike types is an error. */
  readonly typing: "strict" | "gradual";
  /** `(v: L)` when `v` is bound. */
  readonly labelOnBoundNode: "error" | "test";
  /** `create (v)` when `v` is bound. */
  readonly createBoundNode: "nothing" | "error";
  /** A new variable without a label. `fromSchema` is an error under a declared schema. */
  readonly unlabelledNode: "fromSchema" | "anyNode";
  /** Reading a required attribute that was never set. */
  readonly unsetAttribute: "error" | "null";
  /** How `set` treats several rows. */
  readonly setOrder: "readAllThenWrite" | "rowByRow";
  /** Whether one `match` may use an edge twice. */
  readonly repeatedEdges: "allowed" | "never";
  /** An edge pattern without a variable: a test that gives at most one row, or a row per edge. */
  readonly anonymousEdge: "tested" | "enumerated";
  /** `create` of an edge that exists, when its relation has no attributes. */
  readonly createExistingEdge: "nothing" | "parallel";
  /** `delete` of a node: it takes its edges and its column along, or needs `detach`. */
  readonly deleteNode: "withEdgesAndColumn" | "needsDetach";
}

export const DIALECTS: Readonly<Record<Dialect, DialectRules>> = {
  minigql: {
    spelling: "core",
    clauseOrder: "free",
    comparisons: "groupLeft",
    unknownNames: "error",
    typing: "strict",
    labelOnBoundNode: "error",
    createBoundNode: "nothing",
    unlabelledNode: "fromSchema",
    unsetAttribute: "error",
    setOrder: "readAllThenWrite",
    repeatedEdges: "allowed",
    anonymousEdge: "tested",
    createExistingEdge: "nothing",
    deleteNode: "withEdgesAndColumn",
  },
  cypher: {
    spelling: "openCypher",
    clauseOrder: "openCypher",
    comparisons: "chain",
    unknownNames: "warning",
    typing: "gradual",
    labelOnBoundNode: "test",
    createBoundNode: "error",
    unlabelledNode: "anyNode",
    unsetAttribute: "null",
    setOrder: "rowByRow",
    repeatedEdges: "never",
    anonymousEdge: "enumerated",
    createExistingEdge: "parallel",
    deleteNode: "needsDetach",
  },
};
