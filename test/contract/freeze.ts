// npm run freeze: adds today's functions, names and headers to released.json. It never changes or drops an entry.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { currentSurface } from "./surface";

const FILE = join(__dirname, "released.json");
const union = (old = [], added) => [...new Set([...old, ...added])];
const joined = (old, added) => union(old?.split(" | "), added.split(" | ")).join(" | ");

void currentSurface().then((now) => {
  const then = existsSync(FILE)
    ? JSON.parse(readFileSync(FILE, "utf8"))
    : { functions: {}, headers: {}, lists: {} };
  for (const [name, current] of Object.entries(now.functions)) {
    const old = then.functions[name];
    then.functions[name] = {
      arguments: joined(old?.arguments, current.arguments),
      required: old?.required ?? current.required,
      names: joined(old?.names, current.names),
    };
  }
  for (const [call, headers] of Object.entries(now.headers)) then.headers[call] ??= headers;
  for (const [kind, list] of Object.entries(now.lists)) then.lists[kind] = union(then.lists[kind], list);
  writeFileSync(FILE, `${JSON.stringify(then, null, 2)}\n`);
});
