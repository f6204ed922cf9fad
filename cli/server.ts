// Serves one folder to this computer alone.
import { readdirSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { extname, join } from "node:path";

const LOOPBACK = "127.0.0.1";

/** Another site can point its own name at the loopback address, and so reach the server from a page. */
const OWN_HOST = /^(localhost|127\.0\.0\.1)(:\d+)?$/i;

const TYPES: Readonly<Record<string, string>> = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".xml": "application/xml",
};

/** Each file by its address. A request is looked up here, and never becomes a path. Links are left out. */
function filesIn(folder: string, address: string = ""): [string, string][] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry): [string, string][] => {
    const [path, url] = [join(folder, entry.name), `${address}/${encodeURIComponent(entry.name)}`];
    return entry.isDirectory() ? filesIn(path, url) : entry.isFile() ? [[url, path]] : [];
  });
}

/** Port 0 takes a free one. */
export function serve(folder: string, port: number): Promise<Server> {
  const files = new Map(filesIn(folder));
  const answer = ({ method, url = "", headers }: IncomingMessage, response: ServerResponse): void => {
    const refuse = (status: number): void => void response.writeHead(status, { allow: "GET, HEAD" }).end();
    const path = files.get(url.replace(/\?.*/s, "").replace(/\/$/, "/index.html"));
    if (!OWN_HOST.test(headers.host ?? "")) return refuse(403);
    if (method !== "GET" && method !== "HEAD") return refuse(405);
    if (path === undefined) return refuse(404);
    const type = TYPES[extname(path)] ?? "application/octet-stream";
    const sent = { "content-type": type, "x-content-type-options": "nosniff", "cache-control": "no-cache" };
    readFile(path).then(
      (content) => response.writeHead(200, sent).end(content),
      () => refuse(404),
    );
  };
  const server = createServer(answer);
  return new Promise((resolve, reject) =>
    server.once("error", reject).listen(port, LOOPBACK, () => resolve(server)),
  );
}
