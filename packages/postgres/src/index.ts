export { compile } from "./compile/compile.js";
