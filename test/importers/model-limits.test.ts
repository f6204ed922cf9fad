// The limits that docs/import.md states: a model at one is read, and one past it is refused in words.
import { Draft } from "../../importers/building/model-file/draft";
import { modelLines } from "../../importers/files/model-text";
import { E2K, e2kWith, modelOf, S2K, TABLES } from "../support/text-models";

const lines = (count, line) => Array.from({ length: count }, (_, at) => line(at)).join("\n");
const e2k = (text) => modelOf({ "m.e2k": text });
const s2k = (text) =>
  modelOf({ "m.s2k": S2K.replace('TABLE:  "LOAD PATTERN', `${text}\nTABLE:  "LOAD PATTERN`) });

/** Each makes a model with `count` of the thing, counting those that the portal has already. */
test.each([
  [
    "storeys",
    1000,
    (count) =>
      e2k(E2K.replace('  STORY "L1"', `${lines(count - 2, (at) => `STORY "S${at}" HEIGHT 3`)}\nSTORY "L1"`)),
  ],
  [
    "load cases",
    5000,
    (count) => e2k(e2kWith(lines(count - 3, (at) => `LOADCASE "K${at}" TYPE "Linear Static"`))),
  ],
  [
    "combinations",
    5000,
    (count) => e2k(e2kWith(lines(count - 2, (at) => `COMBO "K${at}" TYPE "Linear Add"`))),
  ],
  [
    "corners in one outline",
    1000,
    (count) =>
      e2k(e2kWith(`AREA "F1" FLOOR ${count} ${'"1" '.repeat(count)}\nAREAASSIGN "F1" "L1" SECTION "SLAB"`)),
  ],
  ["characters in one record", 100_000, (count) => e2k(e2kWith(`POINT "${"x".repeat(count - 12)}" 0 0`))],
])("an .e2k's %s stop at %i", (what, most, read) => {
  expect(read(most).members).toHaveLength(3);
  expect(() => read(most + 1)).toThrow(`${most} ${what}`);
});

test("tables and an .s2k have the same limits", () => {
  const storeys = `T1;L1;4.5\n${lines(1000, (at) => `T1;S${at};3`)}`;
  expect(() => modelOf({ "m.csv": TABLES.replace("T1;L1;4.5", storeys) })).toThrow("1000 storeys");
  expect(() => s2k(`TABLE:  "JOINT COORDINATES"\n   Joint=${"x".repeat(100_001)}`)).toThrow(
    "100000 characters",
  );
});

// Every reader gathers these in a Draft. Files of this size would take many seconds.
test.each([
  ["joints", 300_000, (draft, at) => draft.joint(`${at}`, () => ({}))],
  ["frame members", 200_000, (draft) => draft.addMember({ ends: [0, 1] })],
  ["walls and slabs", 200_000, (draft) => draft.addPanel({ corners: [] })],
])("%s stop at %i", (what, most, add) => {
  const draft = new Draft();
  for (const x of [0, 1]) draft.joint(`${x}`, () => ({ x }));
  for (let at = 0; at < most; at++) add(draft, at);
  expect(() => add(draft, most)).toThrow(`${most} ${what}`);
});

test("a text model stops at 2 million lines and at 100 MB", () => {
  expect(modelLines("\n".repeat(1_999_999)).length).toBe(2_000_000);
  for (const text of ["\n".repeat(2_000_000), "x".repeat(100_000_001)])
    expect(() => modelLines(text)).toThrow("100 MB or 2 million lines");
});
