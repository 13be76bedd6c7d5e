import { Fault } from "@minigql/diagnostics";

const REASONS: Readonly<Record<string, string>> = {
  EACCES: "permission denied",
  EPERM: "permission denied",
  EISDIR: "it is a folder",
  ENOTDIR: "a part of the path is not a folder",
  ENOSPC: "the disk is full",
  EROFS: "the file system is read-only",
  ELOOP: "its links form a loop",
  ENAMETOOLONG: "the name is too long",
  ERR_INVALID_ARG_VALUE: "the name is not valid",
};

export function systemCode(error: unknown): string | undefined {
  const code = error instanceof Fault ? undefined : (error as NodeJS.ErrnoException | undefined)?.code;
  return typeof code === "string" ? code : undefined;
}

/** An error of the file system as a fault in plain words. Any other stays as it is. */
export function systemFault(error: unknown, action: "read" | "write", subject = "the file"): unknown {
  const code = systemCode(error);
  if (code === undefined) return error;
  if (code === "ENOENT" && action === "read")
    return new Fault("FileNotFound", `cannot read ${subject}: it does not exist`);
  const reason = code === "ENOENT" ? "its folder does not exist" : (REASONS[code] ?? code);
  return new Fault(action === "read" ? "FileNotReadable" : "FileNotWritable", `cannot ${action} ${subject}: ${reason}`);
}
