import { isBuiltin } from "node:module";

const CHUNK_PREFIX = "./chunks/";

/**
 * esbuild splits ES modules only. For CommonJS, this plugin leaves out each third-party package that is loaded by
 * `import()`, and notes in `entryPoints` the chunk to build for it. Our own packages share classes, so they stay in.
 * @param {Record<string, string>} entryPoints
 * @returns {import("esbuild").Plugin}
 */
export function lazyPackages(entryPoints) {
  const namespace = "lazy-package";
  return {
    name: namespace,
    setup(build) {
      build.onResolve({ filter: /^(?:\w|@)/ }, async ({ path, kind, resolveDir }) => {
        if (kind !== "dynamic-import" || isBuiltin(path) || path.startsWith("@minigql/")) return undefined;
        const resolved = await build.resolve(path, { kind: "import-statement", resolveDir });
        if (resolved.external || resolved.errors.length > 0) return undefined;
        entryPoints[CHUNK_PREFIX + path] = resolved.path;
        return { namespace, path };
      });
      // Imported directly, a chunk's `default` would be its whole `exports`, as Node has it for CommonJS.
      build.onLoad({ filter: /./, namespace }, ({ path }) => {
        const chunk = JSON.stringify(`${CHUNK_PREFIX}${path}.cjs`);
        return { contents: `export * from ${chunk}; export { default } from ${chunk};` };
      });
      build.onResolve({ filter: /./, namespace }, ({ path }) => ({ path, external: true }));
    },
  };
}
