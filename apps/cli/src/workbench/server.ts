import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";

export interface Resource {
  readonly type: string;
  readonly content: Uint8Array | string;
}

/** All that there is to get, by path. No request leads to the file system. */
export type Site = ReadonlyMap<string, Resource>;

const LOOPBACK = "127.0.0.1";

/** Another site can point its own name at this machine, but not these. A tunnel may change the port. */
const LOCAL_HOST = /^(?:127\.0\.0\.1|localhost)(?::\d+)?$/i;

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self' data:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
];

const HEADERS = {
  "Cache-Control": "no-store",
  "Content-Security-Policy": POLICY.join("; "),
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Resource-Policy": "same-origin",
  "Referrer-Policy": "no-referrer",
  "X-Content-Type-Options": "nosniff",
};

function refusal(status: number, reason: string): [number, Resource] {
  return [status, { type: "text/plain; charset=utf-8", content: `${reason}\n` }];
}

function answer({ headers, method, url = "" }: IncomingMessage, site: Site): [status: number, Resource] {
  if (!LOCAL_HOST.test(headers.host ?? "")) return refusal(403, `Open the workbench as ${LOOPBACK} or localhost.`);
  if (method !== "GET" && method !== "HEAD") return refusal(405, "The workbench can only be read.");
  const [path] = url.split("?", 1);
  const resource = site.get(path === "/" ? "/index.html" : path);
  return resource ? [200, resource] : refusal(404, "The workbench has no such file.");
}

function respond(response: ServerResponse, status: number, { type, content }: Resource): void {
  const allowed = status === 405 && { Allow: "GET, HEAD" };
  response.writeHead(status, {
    ...HEADERS,
    ...allowed,
    "Content-Type": type,
    "Content-Length": Buffer.byteLength(content),
  });
  response.end(content);
}

/** Port 0 is any that is free. */
export async function listen(site: Site, port: number): Promise<Server> {
  const server = createServer((request, response) => respond(response, ...answer(request, site)));
  await once(server.listen(port, LOOPBACK), "listening");
  return server;
}

export function addressOf(server: Server): string {
  const { address, port } = server.address() as AddressInfo;
  return `http://${address}:${port}/`;
}
