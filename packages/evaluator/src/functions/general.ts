import { equals } from "../values/equality.js";
import type { Implementations } from "./implementation.js";

export const GENERAL: Implementations<"general"> = {
  coalesce: (values) => values.find((value) => value !== null) ?? null,
  nullIf: ([value, unwanted]) => (equals(value, unwanted) ? null : value),
  exists: ([value]) => value !== null,
  randomUUID: () => crypto.randomUUID(),
};
