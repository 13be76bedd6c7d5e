import { dialectOf } from "@minigql/database";
import type { GivenFile, Program } from "../../protocol.js";

const LONGEST_PROGRAM = 1 << 20;

/** The program that a file holds, unless it is for the graph. A Cypher script that builds one by itself is. */
export function programIn({ name, content, incidental }: GivenFile): Program | undefined {
  if (incidental || !dialectOf(name) || content.length > LONGEST_PROGRAM) return undefined;
  const text = new TextDecoder().decode(content);
  const dialect = dialectOf(name, text);
  const builds = dialect === "cypher" && /\b(?:create|merge)\b/i.test(text) && !/\bload\s+csv\b/i.test(text);
  return dialect && !builds ? { text, dialect } : undefined;
}
