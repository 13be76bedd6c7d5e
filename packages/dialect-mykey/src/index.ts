import type { Language } from "@minigql/dialect";
import { Mykey } from "./mykey.js";

export function createLanguage(): Language {
  return new Mykey();
}
