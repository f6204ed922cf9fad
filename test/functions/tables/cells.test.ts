import { CellError } from "../../../functions/boundary/cells";
import { between } from "../../../functions/boundary/quantities";
import { MAX_TABLE_ROWS } from "../../../functions/tables/rows";
import { labelKey } from "../../../functions/tables/table";
import { frame, members } from "../../support/typed-tables";

const KEYS = ["id", "h", "fc", "lu", "Pu"];
const ROW = ["C1", 400, 25, 3500, 9000];
const READ = { id: "C1", h: 400, fc: 25, lu: 3500, Pu: 9000, betad: 0.6 };

const loads = (...cells) =>
  members([KEYS, ...cells.map((Pu) => [...ROW.slice(0, 4), Pu])]).map((row) => row.Pu ?? row);

describe("numbers stored as text", () => {
  test.each([
    ["12", 12], [" 12.5 ", 12.5], ["12,5", 12.5], ["\u00a012,5\u00a0", 12.5], ["0,125", 0.125], ["1234,567", 1234.567],
    ["1.234,5", 1234.5], ["1,234.5", 1234.5], ["1\u00a0234,5", 1234.5], ["1\u202f234", 1234], ["1'234.5", 1234.5],
    ["1.234.567", 1234567], ["−7,5", -7.5], ["–7", -7], ["1,5E+03", 1500], ["\u200e-3", -3], ["+.5", 0.5],
  ])("%j is %d", (text, value) => expect(loads(text)).toEqual([value])); // prettier-ignore

  test.each(["12 kN", "1,23,456", "1.234.5", "12 5", "(12)", "12-", "5%", "1/2", "n/a", true])("%j spoils its own row", (cell) => {
    expect(loads(1, cell, 2)).toEqual([1, expect.stringMatching(/^Pu = .* is not valid/), 2]);
  }); // prettier-ignore

  test("a stray unit among numbers is a bad cell", () => {
    expect(loads("t", 2)).toEqual([expect.stringMatching(/^Pu = "t"/), 2]);
  });

  test("an error passes through", () => expect(loads(new CellError("#DIV/0!"), 2)).toEqual(["#DIV/0!", 2]));

  test("an id is never read as a number", () => {
    const ids = ["007", "1,200", " C 1", 7, "=A1"];
    expect(members([KEYS, ...ids.map((id) => [id, ...ROW.slice(1)])]).map(({ id }) => id)).toEqual(ids);
    expect([7, "7", "\u00a07 "].map(labelKey)).toEqual(["7", "7", "7"]);
  });
});

describe("1,200", () => {
  const refused = (row) =>
    expect.stringMatching(`^Pu = "1[.,]200" \\(row ${row}, column 5 of the range\\).* thousands or decimals`);

  test.each([
    ["1,200", "2,5", 1.2], ["1,200", "0,125", 1.2], ["1,200", "1.234,5", 1.2], ["1,200", "2.5", 1200], ["1,200", "1,000,000", 1200],
    ["1.200", "2,5", 1200], ["1.200", "2.5", 1.2], ["-1.200", "1.000.000", -1200],
  ])("as %j is settled by %j in its column", (text, other, value) => expect(loads(text, other)[0]).toBe(value)); // prettier-ignore

  test("is settled by another column, unless its own says otherwise", () => {
    const grid = [KEYS, ["C1", 400, "27,5", 3500, "1,200"]];
    expect(members(grid)[0].Pu).toBe(1.2);
    expect(members([...grid, ["C2", 400, 25, 3500, "950.5"]])[0].Pu).toBe(1200);
  });

  test("is refused, by its cell, when nothing settles it or the evidence is split", () => {
    expect(loads(2.5, "300", "1,200", "1.200")).toEqual([2.5, 300, refused(4), refused(5)]);
    expect(loads("1,200", "2,5", "2.5")).toEqual([refused(2), 2.5, 2.5]);
    expect(members([KEYS, ["C1", "400.5", "27,5", 3500, "1,200"]])).toEqual([refused(2)]);
  });

  test("is not settled by an id or a note", () => {
    expect(members([[...KEYS, "nota"], ["1.5", 400, 25, 3500, "1,200", "2.5"]])).toEqual([refused(2)]); // prettier-ignore
  });
});

describe.each([null, "", 0])("with blanks that arrive as %j", (blank) => {
  const empty = (width) => Array(width).fill(blank);

  test("a row between others stays blank, and rows after the last are dropped", () => {
    expect(members([KEYS, ROW, empty(5), ROW, empty(5), empty(5)])).toEqual([READ, "blank", READ]);
  });

  test("a whole column is read", () => {
    const grid = Array(1_048_576).fill(empty(6));
    Object.assign(grid, {
      1: ["Título", ...empty(5)],
      3: [...KEYS, blank],
      4: [...ROW, blank],
      900: [...empty(5), "nota"],
    });
    expect(members(grid)).toEqual([READ]);
  });

  test("an optional cell takes its default", () => {
    expect(members([[...KEYS, "Ec"], [...ROW, blank], [...ROW, 2e4]])).toEqual([READ, { ...READ, Ec: 2e4 }]); // prettier-ignore
    expect(members([[...KEYS, "combinacion"], [...ROW, blank], empty(6)])).toEqual([READ]); // prettier-ignore
  });

  test("a required cell is refused", () => {
    expect(members([KEYS, ["C1", blank, 25, 3500, 1]])).toEqual([
      expect.stringMatching(/^h (is missing|= 0)/),
    ]);
  });

  test("a frame's tables are read", () => {
    const nodes = [["nudo", "x", "y", "apoyo"], [0, 0, 0, "empotrado"], empty(4), [1, 0, 3, blank], empty(4)]; // prettier-ignore
    const bars = [["i", "j", "E", "I", "Mp"], [0, 1, 2, 3, blank], empty(5)]; // prettier-ignore
    expect(frame(nodes, bars, [["nudo", "Fx"], empty(2)])).toEqual([
      [{ nudo: 0, x: 0, y: 0, apoyo: "E" }, "blank", { nudo: 1, x: 0, y: 3 }],
      [{ i: 0, j: 1, E: 2, I: 3 }],
      [],
    ]);
  });
});

describe("a typed 0", () => {
  test("is refused where the range shows that blanks arrive as blanks", () => {
    const rows = members([[...KEYS, "Ec"], [...ROW, 0], [...ROW, null]]); // prettier-ignore
    expect(rows).toEqual([expect.stringMatching(/^Ec = 0 is not valid.* type a dash/), READ]);
  });

  test("is never guessed to be a blank where it could mean something", () => {
    const [, bars] = frame([["nudo", "x", "y"]], [["i", "j", "E", "I", "Mp"], [1, 2, 3, 4, 0]], [["nudo", "Fx"]]); // prettier-ignore
    expect(bars).toEqual([expect.stringMatching(/^Mp = 0 is not valid/)]);
  });

  test("stays 0 where 0 is valid, and as an id", () => {
    const rows = members([[...KEYS, "betad", "combinacion"], [...ROW, 0, 0], [...ROW, 0, 1], Array(7).fill(0)]); // prettier-ignore
    expect(rows[0]).toEqual({ ...READ, betad: 0, combinacion: 0 });
    const [nodes] = frame([["nudo", "x", "y", "apoyo"], [0, 0, 0, null]], [["i", "j", "E", "I"]], [["nudo", "Fx"]]); // prettier-ignore
    expect(nodes).toEqual([{ nudo: 0, x: 0, y: 0 }]);
  });
});

test("a dash or a non-breaking space is an empty cell", () => {
  const rows = ["-", " — ", "\u00a0", "\u200b"].map((cell) => [...ROW, cell]);
  expect(members([[...KEYS, "Ec"], ...rows])).toEqual(rows.map(() => READ));
});

test("a header and units that come again unchanged are passed over", () => {
  const units = ["", "mm", "MPa", "mm", "N"];
  expect(members([KEYS, units, ROW, KEYS, units, ROW])).toEqual([READ, "blank", "blank", READ]);
});

test("a first row of numbers with units in them is data", () => {
  expect(members([KEYS, ["C1", "400 mm", "25 MPa", "3.5 m", "9 kN"], ROW])).toEqual([expect.stringMatching(/^h = "400 mm"/), READ]); // prettier-ignore
});

test("a table may have its full number of rows, and no more", () => {
  const grid = [KEYS, ...Array(MAX_TABLE_ROWS).fill(ROW)];
  expect(members(grid)).toHaveLength(250_000);
  expect(members([...grid, ROW])).toMatch(/^tabla: It has 250001 rows .* at most 250000/);
});

test("bounds include their ends, of either sign", () => {
  expect([-0.1, -0.3 + 0.2, -0.1001, 0.1].map(between(-0.1, 0.1).holds)).toEqual([true, true, false, true]);
  expect([-2, -1, -0.9].map(between(-2, -1).holds)).toEqual([true, true, false]);
});
