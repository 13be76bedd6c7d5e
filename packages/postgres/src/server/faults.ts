import { Fault } from "@minigql/diagnostics";
import pg from "pg";

/** The SQLSTATEs of this class are about a connection. */
const CONNECTION_STATES = "08";

/** What the server has refused. `state` is its SQLSTATE. */
export class ServerFault extends Fault {
  constructor(
    readonly state: string,
    readonly reason: string,
  ) {
    super("PostgresError", `PostgreSQL reports: ${reason}`);
  }
}

export function hasState(error: unknown, state: string): error is ServerFault {
  return error instanceof ServerFault && error.state === state;
}

function reasonOf(error: unknown): string {
  const { message, detail, code, errors } = error as Record<string, string | undefined> & { errors?: unknown[] };
  if (code?.startsWith(CONNECTION_STATES) && detail) return detail.split("\n")[0];
  return message || (errors?.length ? reasonOf(errors[0]) : String(code));
}

export function cannotConnect(error: unknown): Fault {
  return new Fault("ConnectionFailed", `cannot connect to PostgreSQL: ${reasonOf(error)}`);
}

/** Whether the session goes on after the error. */
export function leavesSession(error: unknown): boolean {
  return error instanceof pg.DatabaseError && !/^(?:57P0|08P)/.test(error.code ?? "") && error.severity !== "FATAL";
}

export function faultOf(error: unknown): Fault {
  const { code = "" } = error as { code?: string };
  const reason = reasonOf(error);
  if (!leavesSession(error))
    return new Fault("ConnectionFailed", `lost the connection to PostgreSQL: ${reason}`, "the next call connects anew");
  if (!code.startsWith(CONNECTION_STATES)) return new ServerFault(code, reason);
  return new Fault("ConnectionFailed", `the coordinator cannot reach a shard: ${reason}`);
}
