import { scopeOf } from "../highlighting/grammar.js";
import { isDialect, LANGUAGE_IDS, type LanguageId, TITLES } from "../languages.js";

export const IDENTITY = {
  name: "minigql",
  publisher: "minigql",
  displayName: "MiniGQL",
  description: "Highlighting, diagnostics and completion for MiniGQL, Cypher, MYKEY, pg, OPRA and rpq",
  engines: { vscode: "^1.91.0" },
} as const;

/** `.gql` is left to GraphQL. */
export const EXTENSIONS: Readonly<Record<LanguageId, readonly string[]>> = {
  minigql: [".q", ".mgql"],
  cypher: [".cypher", ".cql"],
  mykey: [".mykey"],
  pg: [".pgs"],
  opra: [".opra", ".opraql"],
  rpq: [".rpq"],
  n4j: [".n4j"],
};

const STRINGS = { type: "array", items: { type: "string" }, default: [] };

const SETTINGS = {
  "minigql.server.command": {
    ...STRINGS,
    scope: "machine-overridable",
    markdownDescription: 'A command to run in place of the built-in server, such as `["minigql", "lsp"]`.',
  },
  "minigql.strict": {
    type: "boolean",
    default: false,
    description: "Make it an error to read an attribute that may be unset.",
  },
  "minigql.allowRead": {
    ...STRINGS,
    description: "Folders outside the workspace in which a program may name its data.",
  },
};

export function grammarPath(id: LanguageId): string {
  return `languages/${id}.tmLanguage.json`;
}

export function configurationPath(id: LanguageId): string {
  return `languages/${id}.configuration.json`;
}

/** The extension's `package.json`. The workspace's own has a scoped name and dependencies, which this may not. */
export function manifestOf(version: string): object {
  const served = LANGUAGE_IDS.filter(isDialect);
  return {
    ...IDENTITY,
    version,
    license: "MIT",
    categories: ["Programming Languages", "Linters", "Formatters"],
    main: "extension.cjs",
    activationEvents: served.map((id) => `onLanguage:${id}`),
    capabilities: {
      untrustedWorkspaces: { supported: "limited", description: "Only highlighting works in an untrusted workspace." },
    },
    contributes: {
      languages: LANGUAGE_IDS.map((id) => ({
        id,
        aliases: [TITLES[id]],
        extensions: EXTENSIONS[id],
        configuration: configurationPath(id),
      })),
      grammars: LANGUAGE_IDS.map((id) => ({ language: id, scopeName: scopeOf(id), path: grammarPath(id) })),
      // Keywords keep their colour when the server's tokens arrive.
      semanticTokenScopes: served.map((language) => ({ language, scopes: { keyword: ["keyword.control"] } })),
      commands: [{ command: "minigql.restart", category: "MiniGQL", title: "Restart the Language Server" }],
      configuration: { title: "MiniGQL", properties: SETTINGS },
      // Where the server offers nothing, the editor would offer every word of the text.
      configurationDefaults: Object.fromEntries(
        served.map((id) => [`[${id}]`, { "editor.wordBasedSuggestions": "off" }]),
      ),
    },
  };
}
