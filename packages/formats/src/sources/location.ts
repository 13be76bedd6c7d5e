import { Fault } from "@minigql/diagnostics";

/** As in Neo4j, the root of a `file:` URL is the allowed folder. */
export function pathOf(location: string, hint: string): string {
  // A single letter before the colon is a Windows drive.
  const scheme = /^([a-z][a-z\d+.-]+):/i.exec(location)?.[1];
  if (scheme === undefined) return location;
  const path = /^file:(?:\/\/(?:localhost)?\/+|\/(?!\/)|(?!\/))(.*)$/is.exec(location)?.[1];
  if (path === undefined) {
    throw new Fault("FileAccessDenied", `cannot read \`${location}\`: only local files can be read`, hint);
  }
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}
