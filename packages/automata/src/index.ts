export { type Automaton, accepts, type State, type Transition } from "./automaton.js";
export { concatenation, star, union } from "./combine.js";
export { compile } from "./compile.js";
export { mergeTwins } from "./merge.js";
export { type ProductState, product } from "./product.js";
export { lettersOf, type Regex, reversed, stateCount, substitute, weightRange } from "./regex.js";
