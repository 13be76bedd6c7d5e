/** Outside Node.js no path leads to a file. */
export function fileIdentity(_path: string): string | undefined {
  return undefined;
}
