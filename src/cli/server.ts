import { createReadStream } from "node:fs";
import { realpath, stat } from "node:fs/promises";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { createServer as createSecureServer } from "node:https";
import type { AddressInfo } from "node:net";
import { extname, join, sep } from "node:path";
import { pipeline } from "node:stream/promises";
import { InputError } from "../core/errors";

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".json": "application/json; charset=utf-8",
  ".txt": "text/plain; charset=utf-8",
  ".xml": "application/xml; charset=utf-8",
  ".png": "image/png",
  ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
  ".svg": "image/svg+xml",
};

export interface ServeOptions {
  /** The folder to serve. Nothing outside it is reachable, through links either. */
  readonly root: string;
  /** 0 picks a free port. */
  readonly port: number;
  /** Serves HTTPS if given. */
  readonly tls?: { readonly key: Buffer; readonly cert: Buffer };
}

export interface RunningServer {
  /** Such as "http://127.0.0.1:3000". */
  readonly origin: string;
  close(): Promise<void>;
}

/** The port is taken, or not ours to take. */
export class PortError extends InputError {}

async function fileFor(root: string, url: string): Promise<string | undefined> {
  try {
    const path = decodeURIComponent(url.replace(/[?#].*/s, ""));
    const file = await realpath(join(root, path.endsWith("/") ? `${path}index.html` : path));
    return file.startsWith(root + sep) && (await stat(file)).isFile() ? file : undefined;
  } catch {
    return undefined;
  }
}

async function respond(root: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
  // Excel on the web fetches functions.json from its own origin.
  response.setHeader("Access-Control-Allow-Origin", "*");
  response.setHeader("X-Content-Type-Options", "nosniff");
  response.setHeader("Cache-Control", "no-cache");
  if (request.method === "OPTIONS") {
    const preflight = { "Access-Control-Allow-Headers": "*", "Access-Control-Allow-Private-Network": "true" };
    response.writeHead(204, preflight).end();
    return;
  }
  if (request.method !== "GET" && request.method !== "HEAD") {
    response.writeHead(405, { Allow: "GET, HEAD, OPTIONS" }).end();
    return;
  }
  const file = await fileFor(root, request.url ?? "/");
  if (!file) {
    response.writeHead(404, { "Content-Type": CONTENT_TYPES[".txt"] }).end("Not found\n");
    return;
  }
  const { size, mtimeMs } = await stat(file);
  const version = `"${size}-${mtimeMs}"`;
  response.setHeader("ETag", version);
  if (request.headers["if-none-match"] === version) {
    response.writeHead(304).end();
    return;
  }
  response.writeHead(200, {
    "Content-Type": CONTENT_TYPES[extname(file)] ?? "application/octet-stream",
    "Content-Length": size,
  });
  if (request.method === "HEAD") response.end();
  else await pipeline(createReadStream(file), response);
}

/** Serves a folder on the loopback address. */
export async function serve({ root, port, tls }: ServeOptions): Promise<RunningServer> {
  const realRoot = await realpath(root);
  const handle = (request: IncomingMessage, response: ServerResponse): void => {
    respond(realRoot, request, response).catch(() => response.destroy());
  };
  const server: Server = tls ? createSecureServer(tls, handle) : createServer(handle);
  await new Promise<void>((resolve, reject) => {
    server.once("error", ({ code }: NodeJS.ErrnoException) => {
      reject(new PortError(`port ${port} ${code === "EADDRINUSE" ? "is in use" : `cannot be opened (${code})`}.`));
    });
    server.listen(port, "127.0.0.1", resolve);
  });
  const { port: actualPort } = server.address() as AddressInfo;
  return {
    origin: tls ? `https://localhost:${actualPort}` : `http://127.0.0.1:${actualPort}`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
