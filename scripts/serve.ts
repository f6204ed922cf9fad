// A file server for dist/ on a free loopback port, for the tests and the pictures.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { DIST } from "./built-functions";

const TYPES: Record<string, string> = { ".html": "text/html", ".js": "text/javascript", ".png": "image/png" };

export async function serveDist(): Promise<{ url: string; close: () => void }> {
  const server = createServer((request, response) => {
    // Parsing resolves any "..", so the path stays inside dist/.
    const { pathname } = new URL(request.url ?? "/", "http://localhost");
    readFile(join(DIST, pathname)).then(
      (content) =>
        response.writeHead(200, { "content-type": TYPES[extname(pathname)] ?? "text/plain" }).end(content),
      () => response.writeHead(404).end(),
    );
  });
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, close: () => server.close() };
}
