export function hasScriptName(path: string): boolean {
  return /\.(?:cypher|cql|cyp)(?:\.gz)?$/i.test(path);
}

/** The folder with its closing slash, and the rest. */
export function splitPath(path: string): [folder: string, base: string] {
  const start = Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1;
  return [path.slice(0, start) || "./", path.slice(start)];
}
