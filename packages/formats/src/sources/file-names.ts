interface FileName {
  readonly stem: string;
  /** In lower case and without the dot; empty if there is none. `.gz` does not count. */
  readonly extension: string;
  readonly gzipped: boolean;
}

export function splitFileName(path: string): FileName {
  const base = path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1);
  const name = base.replace(/\.gz$/i, "");
  const dot = name.lastIndexOf(".");
  const gzipped = name !== base;
  if (dot <= 0) return { stem: name, extension: "", gzipped };
  return { stem: name.slice(0, dot), extension: name.slice(dot + 1).toLowerCase(), gzipped };
}

/** Whether a name to write to stands for a folder: it ends in a slash, or has no extension and is no device. */
export function isFolderName(path: string): boolean {
  return /(?:^|[/\\])[^./\\]*$/.test(path) && !/^(?:\/dev\/|\/proc\/|-?$)/.test(path);
}

/** Where one of a format's several files goes: `x-nodes.csv` for `x.csv`, and `x/nodes.csv` for the folder `x/`. */
export function pathForRole(path: string, role: string): string {
  return isFolderName(path)
    ? `${path.replace(/[/\\]$/, "")}/${role}.csv`
    : path.replace(/(?:\.[^./\\]+(?:\.gz)?)?$/i, (end) => `-${role}${end}`);
}
