import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { serve } from "../../cli/server";
import { COMMAND, commandInFolder } from "../support/command";

const { esbeltez, folder, save } = commandInFolder();

/** The path goes as it is written, which `fetch` would tidy. */
async function ask(port, path, options = {}) {
  const [response] = await once(
    request({ host: "127.0.0.1", port, path, agent: false, ...options }).end(),
    "response",
  );
  const body = Buffer.concat(await response.toArray()).toString();
  return { status: response.statusCode, type: response.headers["content-type"], body };
}

describe("the command's server", () => {
  let child, port;
  beforeAll(async () => {
    child = spawn(process.execPath, [COMMAND], { cwd: folder, env: { ...process.env, PORT: "0" } });
    port = /localhost:(\d+)/.exec(String(await once(child.stdout, "data")))[1];
  });
  afterAll(() => child.kill());

  test("gives the sandbox", async () => {
    expect(await ask(port, "/")).toMatchObject({ status: 200, body: expect.stringContaining("sandbox.js") });
    expect(await ask(port, "/sandbox.js?v=1", { method: "HEAD" })).toEqual({
      status: 200,
      type: "text/javascript; charset=utf-8",
      body: "",
    });
  });

  test.each([
    "/../manifest.xml",
    "/../../package.json",
    "/%2e%2e/%2e%2e/package.json",
    "/..%2f..%2fpackage.json",
    "/..\\..\\package.json",
    "/package.json",
    "/%",
    "/%00",
    "//",
  ])("has nothing at %s", async (path) =>
    expect(await ask(port, path)).toMatchObject({ status: 404, body: "" }),
  );

  test("takes no writes, and answers only to its own name", async () => {
    expect((await ask(port, "/index.html", { method: "PUT" })).status).toBe(405);
    expect((await ask(port, "/", { headers: { host: "localhost.example" } })).status).toBe(403);
  });

  test("a second one says that the port is taken", () => {
    expect(esbeltez("--puerto", port)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("EADDRINUSE"),
    });
  });
});

test("a server binds loopback alone, and follows no link out of its folder", async () => {
  mkdirSync(join(folder, "public"));
  save("public/a.txt", "a");
  save("private.txt", "b");
  symlinkSync(join(folder, "private.txt"), join(folder, "public", "link.txt"));
  const server = await serve(join(folder, "public"), 0);
  const { address, port } = server.address();
  const statuses = [(await ask(port, "/a.txt")).status, (await ask(port, "/link.txt")).status];
  server.close();
  expect([address, ...statuses]).toEqual(["127.0.0.1", 200, 404]);
});

test("sitio writes every file that its manifest names, and overwrites nothing", () => {
  expect(esbeltez("sitio", "https://example.org/a/", "site").status).toBe(0);
  const manifest = readFileSync(join(folder, "site", "manifest.xml"), "utf8");
  const named = [...manifest.matchAll(/"https:\/\/example\.org\/a\/([^"?]+)/g)].map(([, file]) => file);
  expect(named).toContain("taskpane.html");
  expect(manifest).not.toContain("localhost");
  for (const file of ["functions.json", "functions.en.json"]) {
    const { functions } = JSON.parse(readFileSync(join(folder, "site", file), "utf8"));
    expect(functions.filter(({ helpUrl }) => !helpUrl.startsWith("https://example.org/a/help/"))).toEqual([]);
  }
  expect(readdirSync(join(folder, "site"), { recursive: true })).toEqual(
    expect.arrayContaining([...named, "THIRD-PARTY-NOTICES.txt"]),
  );

  expect(esbeltez("sitio", "https://example.org/b", "site")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("not empty"),
  });
  expect(esbeltez("sitio", "http://example.org", "other").stderr).toContain("not the HTTPS address");
  expect(readdirSync(folder)).not.toContain("other");
});
