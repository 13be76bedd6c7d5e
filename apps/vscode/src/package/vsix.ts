import { extname } from "node:path";
import { strToU8, zipSync } from "fflate";
import { configurationOf } from "../highlighting/configuration.js";
import { grammarOf } from "../highlighting/grammar.js";
import { LANGUAGE_IDS } from "../languages.js";
import { configurationPath, grammarPath, IDENTITY, manifestOf } from "./manifest.js";

/** Texts by their paths. */
type Files = Readonly<Record<string, string>>;

const XML = '<?xml version="1.0" encoding="utf-8"?>';

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  ".json": "application/json",
  ".cjs": "application/javascript",
  ".md": "text/markdown",
  ".vsixmanifest": "text/xml",
};

function packageManifest(version: string): string {
  const { name, publisher, displayName, description, engines } = IDENTITY;
  const asset = (type: string, path: string): string =>
    `<Asset Type="Microsoft.VisualStudio.${type}" Path="extension/${path}" Addressable="true"/>`;
  return `${XML}
<PackageManifest Version="2.0.0" xmlns="http://schemas.microsoft.com/developer/vsx-schema/2011">
  <Metadata>
    <Identity Language="en-US" Id="${name}" Version="${version}" Publisher="${publisher}"/>
    <DisplayName>${displayName}</DisplayName>
    <Description>${description}</Description>
    <Properties><Property Id="Microsoft.VisualStudio.Code.Engine" Value="${engines.vscode}"/></Properties>
  </Metadata>
  <Installation><InstallationTarget Id="Microsoft.VisualStudio.Code"/></Installation>
  <Dependencies/>
  <Assets>
    ${asset("Code.Manifest", "package.json")}
    ${asset("Services.Content.Details", "README.md")}
    ${asset("Services.Content.License", "LICENSE.txt")}
  </Assets>
</PackageManifest>
`;
}

function contentTypes(paths: readonly string[]): string {
  const defaults = [...new Set(paths.map(extname))].map(
    (extension) => `<Default Extension="${extension}" ContentType="${CONTENT_TYPES[extension] ?? "text/plain"}"/>`,
  );
  return `${XML}\n<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">${defaults.join("")}</Types>\n`;
}

function generatedFiles(version: string): Files {
  const contents = [
    ["package.json", manifestOf(version)],
    ...LANGUAGE_IDS.map((id) => [grammarPath(id), grammarOf(id)]),
    ...LANGUAGE_IDS.map((id) => [configurationPath(id), configurationOf(id)]),
  ];
  return Object.fromEntries(contents.map(([path, content]) => [path, JSON.stringify(content, undefined, 2)]));
}

/** The extension with these scripts and texts, as a `.vsix`. Microsoft's packer needs a newer Node than we do. */
export function packExtension(version: string, files: Files): Uint8Array {
  const entries = Object.entries({ ...generatedFiles(version), ...files }).map(([path, text]) => [
    `extension/${path}`,
    text,
  ]);
  entries.push(["extension.vsixmanifest", packageManifest(version)]);
  entries.push(["[Content_Types].xml", contentTypes(entries.map(([path]) => path))]);
  return zipSync(Object.fromEntries(entries.map(([path, text]) => [path, strToU8(text)])));
}
