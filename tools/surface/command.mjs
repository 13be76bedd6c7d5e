import { pathToFileURL } from "node:url";

/**
 * A line for each command, and for each of its flags with the values that it takes.
 * @param {string} folder that of the built `apps/cli`
 */
export async function commandReport(folder) {
  /** @param {string} path */
  const load = (path) => import(pathToFileURL(`${folder}/dist/${path}`).href);
  const [{ COMMANDS }, { FLAGS }] = [await load("commands/commands.js"), await load("arguments/flags.js")];
  const lines = [];
  for (const { names, operands, flags, choices } of COMMANDS) {
    lines.push(`minigql ${names.join(" | ")} ${operands}`.trimEnd());
    for (const name of [...flags].sort()) {
      const { short, value, repeats } = FLAGS[name];
      const parts = [`--${name}`, short && `(-${short})`, choices?.[name]?.join("|") ?? value, repeats && "..."];
      lines.push(`  ${parts.filter(Boolean).join(" ")}`);
    }
  }
  return `${lines.join("\n")}\n`;
}
