import type { NormalProgram } from "@minigql/normalizer";
import type { Environment } from "./environment.js";
import type { Observer } from "./observer.js";
import { checkProgram } from "./typecheck.js";

export type { Observer } from "./observer.js";
export type { KnownSchema, KnownType } from "./schema/known-schema.js";

/** Checks a program for an observer. In a gradual dialect too, attributes have the types that the schema gives. */
export function observe(program: NormalProgram, environment: Environment, observer: Observer): void {
  checkProgram(program, environment, { typesAttributes: true, observer });
}
