import { check } from "./check.js";
import type { Command } from "./command.js";
import { convert } from "./convert.js";
import { explain } from "./explain.js";
import { figures } from "./figures.js";
import { fmt } from "./fmt.js";
import { lsp } from "./lsp.js";
import { prompt } from "./prompt.js";
import { run } from "./run.js";
import { schema } from "./schema.js";
import { shard } from "./shard.js";
import { types } from "./types.js";
import { ui } from "./ui.js";

export const COMMANDS: readonly Command[] = [
  run,
  check,
  explain,
  schema,
  convert,
  types,
  fmt,
  figures,
  prompt,
  ui,
  lsp,
  shard,
];
