import type { Language } from "@minigql/dialect";

export function createLanguage(): Language {
  throw new Error("not built yet");
}
