export { meetsInMiddle, repeatedHop } from "./analysis/routes.js";
export type * from "./plan.js";
export { type PlanOptions, plan } from "./planner.js";
export { printPlan } from "./print-plan.js";
