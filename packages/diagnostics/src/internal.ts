// For minigql's own packages. Unlike the main entry, it may change in any release.
export * from "./index.js";
export { withoutPasswords } from "./passwords.js";
export { printable } from "./printable.js";
export { spanning } from "./span.js";
export { closestName } from "./suggest.js";
export { diagnosticsOf } from "./thrown.js";
