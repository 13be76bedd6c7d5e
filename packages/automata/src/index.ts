export { type Automaton, accepts, type State, type Transition } from "./automaton.js";
export { concatenation, star, union } from "./combine.js";
export { compile } from "./compile.js";
export { type ProductState, product } from "./product.js";
export { type Regex, reversed } from "./regex.js";
