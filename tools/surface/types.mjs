import { readFileSync } from "node:fs";
import { join } from "node:path";
import { CompilerState, Extractor, ExtractorConfig } from "@microsoft/api-extractor";

/** @param {string} folder */
function entryOf(folder) {
  return join(folder, "dist/index.d.ts");
}

/** @param {string} folder @param {string} scratch */
function configOf(folder, scratch) {
  const compilerOptions = { target: "es2023", module: "nodenext", strict: true, skipLibCheck: true, types: [] };
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folder, "package.json"),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: entryOf(folder),
      newlineKind: "lf",
      compiler: { overrideTsconfig: { compilerOptions, files: [entryOf(folder)] } },
      apiReport: {
        enabled: true,
        reportFileName: "types",
        reportVariants: ["public"],
        reportFolder: scratch,
        reportTempFolder: scratch,
        includeForgottenExports: true,
      },
    },
  });
}

/**
 * For each built package, what its main entry exports and all that those types reach in it, less what is `@internal`.
 * @param {string[]} folders
 * @param {string} scratch
 */
export function typeReports(folders, scratch) {
  const configs = folders.map((folder) => configOf(folder, scratch));
  const compilerState = CompilerState.create(configs[0], { additionalEntryPoints: folders.map(entryOf) });
  return configs.map((config) => {
    const { succeeded } = Extractor.invoke(config, {
      compilerState,
      localBuild: true,
      messageCallback: (message) => {
        message.handled = message.logLevel !== "error";
      },
    });
    if (!succeeded) throw new Error(`The types of ${config.projectFolder} cannot be read.`);
    const [, code] = readFileSync(join(scratch, "types.public.api.md"), "utf8").split(/^```.*$/m);
    // Comments and imports are no part of the promise.
    return code.replace(/^(?: *(?:\/\/|\/\*\*| \*).*|import .*|)\n/gm, "");
  });
}
