import { commands, type ExtensionContext, workspace } from "vscode";
import { LanguageClient, type ServerOptions, TransportKind } from "vscode-languageclient/node";
import { isDialect, LANGUAGE_IDS } from "./languages.js";

const SECTION = "minigql";

let client: LanguageClient | undefined;
let restarting: Promise<void> = Promise.resolve();

function createClient(context: ExtensionContext): LanguageClient {
  const settings = workspace.getConfiguration(SECTION);
  const [command, ...args] = settings.get<string[]>("server.command", []);
  const server: ServerOptions = command
    ? // On Windows npm installs a command as a batch file, which only a shell can start.
      { command, args, options: { shell: process.platform === "win32" && !/\.exe$/i.test(command) } }
    : { module: context.asAbsolutePath("server/server.cjs"), transport: TransportKind.stdio };
  return new LanguageClient(SECTION, "MiniGQL", server, {
    documentSelector: LANGUAGE_IDS.filter(isDialect).flatMap((language) =>
      ["file", "untitled"].map((scheme) => ({ language, scheme })),
    ),
    initializationOptions: { strict: settings.get("strict"), allowRead: settings.get("allowRead") },
  });
}

/** A client that has failed has told the user so, and has nothing to stop. */
export async function deactivate(): Promise<void> {
  await client?.dispose().catch(() => undefined);
  client = undefined;
}

export function activate(context: ExtensionContext): Promise<void> {
  const restart = (): Promise<void> => {
    restarting = restarting.then(async () => {
      await deactivate();
      // The server reads the files that a program names, and the settings may name a command.
      if (!workspace.isTrusted) return;
      client = createClient(context);
      // A failure shows a message, and waiting for the user to close that would hold up the next start.
      client.start().catch(() => undefined);
    });
    return restarting;
  };
  context.subscriptions.push(
    commands.registerCommand("minigql.restart", restart),
    workspace.onDidGrantWorkspaceTrust(restart),
    workspace.onDidChangeWorkspaceFolders(restart),
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration(SECTION) && restart()),
  );
  return restart();
}
