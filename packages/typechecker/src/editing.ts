import type { NormalProgram } from "@minigql/normalizer";
import type { Environment } from "./environment.js";
import type { Observer } from "./observer.js";
import { checkProgram } from "./typecheck.js";

export { printSignature } from "./functions/print-signature.js";
export type { Observer } from "./observer.js";
export { type Element, KnownSchema, type KnownType } from "./schema/known-schema.js";

/** Checks a program for an observer. In a gradual dialect too, attributes have the types that the schema gives. */
export function observe(program: NormalProgram, environment: Environment, observer: Observer): void {
  checkProgram(program, environment, { typesAttributes: true, observer });
}
