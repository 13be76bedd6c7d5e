export type { Plan } from "./plan.js";
export { type PlanOptions, plan } from "./planner.js";
export { printPlan } from "./print-plan.js";
