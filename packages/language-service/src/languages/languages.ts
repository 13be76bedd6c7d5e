import type { Dialect } from "../document.js";
import type { Language } from "./language.js";
import { createMykey } from "./mykey.js";
import { createOpra } from "./opra.js";
import { createPg } from "./pg.js";
import { createRpq } from "./rpq.js";
import { createShared } from "./shared/language.js";

const CREATORS: Readonly<Record<Dialect, () => Language>> = {
  minigql: () => createShared("minigql"),
  cypher: () => createShared("cypher"),
  mykey: createMykey,
  pg: createPg,
  opra: createOpra,
  rpq: createRpq,
};

const created: Partial<Record<Dialect, Language>> = {};

export function languageOf(dialect: Dialect): Language {
  created[dialect] ??= CREATORS[dialect]();
  return created[dialect];
}
