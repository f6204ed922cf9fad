// What has been released keeps working. `released.json` only grows: `npm run freeze` adds what is new, and changes nothing.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { currentSurface } from "./surface";

const released = JSON.parse(readFileSync(join(__dirname, "released.json"), "utf8"));
const items = (text) => text.split(" | ").filter(Boolean);
const lacking = (list, among) => list.filter((item) => !among.includes(item));

let now;
beforeAll(async () => (now = await currentSurface()));

test.each(Object.entries(released.functions))("%s takes what it took", (name, then) => {
  const current = now.functions[name];
  expect(items(current.arguments).slice(0, items(then.arguments).length)).toEqual(items(then.arguments));
  expect(lacking(items(current.required), items(then.required))).toEqual([]);
  expect(lacking(items(then.names), items(current.names))).toEqual([]);
});

test.each(Object.entries(released.headers))("%s gives the columns that it gave, in order", (call, headers) =>
  expect(now.headers[call]).toBe(headers),
);

test.each(Object.entries(released.lists))("none of the %s is gone", (kind, list) =>
  expect(lacking(list, now.lists[kind])).toEqual([]),
);
