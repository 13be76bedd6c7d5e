// A link holds a program in its fragment, which a browser sends to no server.
import type { Program } from "../protocol.js";
import { isDialect } from "./programs.js";

export function toFragment({ dialect, text }: Program): string {
  return `#${new URLSearchParams({ dialect, query: text })}`;
}

export function fromFragment(fragment: string): Program | undefined {
  const fields = new URLSearchParams(fragment.replace(/^#/, ""));
  const [text, dialect] = [fields.get("query"), fields.get("dialect") ?? "minigql"];
  return text !== null && isDialect(dialect) ? { text, dialect } : undefined;
}
