export { BUILT_IN_PROCEDURES } from "./procedures/built-in.js";
