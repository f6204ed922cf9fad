// Whatever is done to a model's file, the reader gives a sound building or a refusal.
import fc from "fast-check";
import { Problem } from "../../functions/message";
import { readModel as readExport } from "../../importers/building/model";
import { readModel } from "../../importers/building/model-file";
import { finish } from "../../src/numerics/work";
import { E2K, e2kWith, modelOf, S2K, sheetsOfFiles, TABLES } from "../support/text-models";

const FORCES = "Story;Column;Load;Loc (m);P (kN);M2 (kN-m);M3 (kN-m)\nL1;C1;U1;0;-80;2;3\nL1;C1;U1;4;-79;1;1";

const ODD = [
  "",
  '"',
  '""',
  "0",
  "-1",
  "0.5",
  "1e308",
  "1e-320",
  "NaN",
  "1,2,3",
  "99999999999",
  "_",
  "=",
  ";",
  "$",
  "\n",
  "__proto__",
  "constructor",
  "{names}",
  "Yes",
];

const edits = fc.array(
  fc.record({
    how: fc.constantFrom("odd", "odd", "borrow", "drop", "repeat", "swap"),
    at: fc.nat(),
    from: fc.nat(),
    odd: fc.constantFrom(...ODD),
  }),
  { minLength: 1, maxLength: 4 },
);

function damaged(text, changes) {
  for (const { how, at, from, odd } of changes) {
    const isOfWords = how === "odd" || how === "borrow";
    const parts = isOfWords ? text.split(/([\s;=]+)/) : text.split(/(\n)/);
    const [a, b] = [at, from].map((index) => 2 * (index % Math.ceil(parts.length / 2)));
    if (how === "swap") [parts[a], parts[b]] = [parts[b], parts[a]];
    else parts[a] = { odd, borrow: parts[b], drop: "", repeat: `${parts[a]}\n${parts[b]}` }[how];
    text = parts.join("");
  }
  return text;
}

function orRefused(read) {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    expect(error.message).not.toContain("undefined");
    return undefined;
  }
}

function faultsOf(building) {
  const faults = [];
  JSON.stringify(building, (key, value) => {
    if (typeof value === "number" && !Number.isFinite(value)) faults.push(key);
    return value;
  });
  const { joints, members, panels, sections } = building;
  const points = [...members.flatMap(({ ends }) => ends), ...panels.flatMap(({ corners }) => corners)];
  if (!points.every((index) => joints[index])) faults.push("joint");
  if (!members.every(({ section }) => sections.some(({ name }) => name === section))) faults.push("section");
  for (const { shape, properties, reinforcement } of sections) {
    if (
      /rectangle|circle|polygon/.test(shape.kind) &&
      !(properties.area > 0 && properties.i22 > 0 && properties.i33 > 0)
    )
      faults.push("properties");
    if (reinforcement?.mode === "design" && reinforcement.bars) faults.push("placeholders");
  }
  return faults;
}

describe.each([
  ["an .e2k", E2K],
  ["an .s2k", S2K],
  ["exported tables", TABLES],
])("%s", (_, text) => {
  test("when damaged is sound or refused", () => {
    fc.assert(
      fc.property(edits, (changes) => {
        const sheets =
          orRefused(() => sheetsOfFiles({ model: damaged(text, changes), "f.csv": FORCES })) ?? [];
        const file = orRefused(() => finish(readModel(sheets)));
        expect(file ? faultsOf(file.building) : []).toEqual([]);
        orRefused(() => finish(readExport(sheets)));
      }),
    );
  });
});

test.each([
  ["an .e2k", E2K, "  END"],
  ["an .s2k", S2K, "END TABLE DATA"],
])("%s that is cut short never passes for whole", (_, text, end) => {
  fc.assert(
    fc.property(fc.integer({ min: 200, max: text.indexOf(end) }), (length) => {
      expect(orRefused(() => modelOf({ model: text.slice(0, length) }))?.report ?? "cut short").toContain(
        "cut short",
      );
    }),
  );
});

test("a section is the same in any units, with either decimal mark", () => {
  const forces = fc.constantFrom(
    ["N", 1],
    ["KN", 1000],
    ["KGF", 9.80665],
    ["KIP", 4448.2216152605],
    ["LB", 4.4482216152605],
  );
  const lengths = fc.constantFrom(["MM", 1], ["CM", 10], ["M", 1000], ["IN", 25.4], ["FT", 304.8]);
  const size = fc.integer({ min: 100, max: 3000 });
  fc.assert(
    fc.property(
      forces,
      lengths,
      size,
      size,
      fc.constantFrom(".", ","),
      ([force, newtons], [length, mm], depth, width, mark) => {
        const written = (value) => String(value).replace(".", mark);
        const text = E2K.replace('"KN"  "M"', `"${force}"  "${length}"`)
          .replace("D 0.6 B 0.4", `D ${written(depth / mm)} B ${written(width / mm)}`)
          .replace("FC 28000", `FC ${written((28 * mm * mm) / newtons)}`);
        const { shape, material } = modelOf({ model: text }).section("COL");
        expect(shape.depth).toBeCloseTo(depth, 8);
        expect(shape.width).toBeCloseTo(width, 8);
        expect(material.fc).toBeCloseTo(28, 8);
      },
    ),
  );
});

describe("limits", () => {
  const many = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");
  test.each([
    ["1000 storeys", () => e2kWith(many(1000, (n) => `STORY "S${n}" HEIGHT 3`))],
    ["5000 combinations", () => e2kWith(many(5000, (n) => `COMBO "K${n}" TYPE "ADD"`))],
    ["5000 load cases", () => e2kWith(many(5000, (n) => `LOADCASE "K${n}" TYPE "DEAD"`))],
    ["1000 corners", () => e2kWith('AREA "F" FLOOR 1e9 "1"\nAREAASSIGN "F" "L1" SECTION "S"')],
    ["100000 characters", () => e2kWith(`POINT "9" ${"1 ".repeat(50_001)}`)],
    ["100000 characters", () => S2K.replace("Joint=1 ", `${"A=1 _\n".repeat(30_000)}Joint=1 `)],
    ["100 MB or 2 million lines", () => E2K + "\n".repeat(2_000_000)],
  ])("refuse more than %s", (limit, text) => {
    expect(() => modelOf({ model: text() })).toThrow(`past the limit of ${limit}`);
  });
});
