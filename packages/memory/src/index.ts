export { MemoryBudget } from "./budget.js";
export { reserve } from "./heap.js";
