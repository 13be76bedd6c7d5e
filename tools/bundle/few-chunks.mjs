import { join } from "node:path";

const OWN_MODULE = /^(?:\.|#|@minigql\/)/;
const NAMESPACE = "on-first-use";

/**
 * esbuild cuts the code into a chunk for each set of `import()` calls that reach it, and each file slows the start.
 * This makes every such module import all that is loaded before it anyway, which then stays in one piece.
 * @param {string} root
 * @param {string} core the module that is always loaded
 * @returns {import("esbuild").Plugin}
 */
export function fewChunks(root, core) {
  const formats = join(root, "packages/formats/dist");
  return {
    name: "few-chunks",
    setup(build) {
      build.onResolve({ filter: OWN_MODULE }, async ({ path, kind, importer, resolveDir }) => {
        if (kind !== "dynamic-import" || importer.includes("node_modules")) return undefined;
        const target = await build.resolve(path, { kind: "import-statement", importer, resolveDir });
        return { errors: target.errors, path: target.path.slice(root.length), namespace: NAMESPACE };
      });
      build.onLoad({ filter: /./, namespace: NAMESPACE }, ({ path }) => {
        const target = join(root, path);
        const earlier = [join(root, core), ...(target.startsWith(formats) ? [join(formats, "internal.js")] : [])];
        const imports = earlier.map((module) => `import {} from ${JSON.stringify(module)};`);
        return { contents: `${imports.join("")} export * from ${JSON.stringify(target)};`, resolveDir: root };
      });
    },
  };
}
