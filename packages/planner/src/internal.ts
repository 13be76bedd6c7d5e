// For minigql's own packages. Unlike the main entry, it may change in any release.

export { meetsInMiddle, repeatedHop } from "./analysis/routes.js";
export * from "./index.js";
export type { Exceptions, Leg, Lookup, Pipeline, Profile, Step, StepOf } from "./plan.js";
