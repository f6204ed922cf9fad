// Every row of an export is in the imported table or in a list of what was skipped.
import fc from "fast-check";
import { NEVER_CANCELLED } from "../../functions/boundary/slices";
import { factoredCases } from "../../importers/building/model";
import { sheetsOf } from "../../documents/building/sources";
import { ASSIGNMENTS, FORCES, forces, sheet, stations } from "../support/exports";
import { columnsFrom, modelOf, storeysFrom } from "../support/importing";
import { memoryWorkbook } from "../support/memory-workbook";

const skipped = (report) =>
  report
    .split("\n")
    .filter((line) => line.startsWith("skipped"))
    .flatMap((line) => line.slice(line.lastIndexOf(": ") + 2, -1).split(", "));

/** Where each table goes: on which sheet, under how many rows of notes, and whether it keeps its title. */
const placing = fc.record({ at: fc.nat(2), depth: fc.constantFrom(0, 1, 45, 80), titled: fc.boolean() });

function laidOut(tables, placings) {
  const sheets = [0, 1, 2].map((at) => ({ name: `H${at}`, rows: [] }));
  tables.forEach(({ rows }, index) => {
    const { at, depth, titled } = placings[index];
    sheets[at].rows.push(...Array(depth).fill([]), ...rows.slice(titled ? 0 : 1));
  });
  return sheets;
}

test("columns: each member under each case", () => {
  const member = fc.record({
    shape: fc.constantFrom("Concrete Rectangular", "Steel Tube", "Concrete Tee"),
    cases: fc.subarray(["U1|Combination|", "D|LinStatic|", "D+L|Combination|", "U2|Combination|Max"], {
      minLength: 1,
    }),
    P: fc.integer({ min: -900, max: 200 }),
    placing,
  });
  fc.assert(
    fc.property(fc.array(member, { minLength: 1, maxLength: 25, size: "max" }), placing, (members, last) => {
      const tables = members.map(({ cases, P }, at) =>
        forces(...cases.flatMap((load) => stations(`N1|C${at}|${at}`, load, [P, P], [1, 2], [3, 4]))),
      );
      const assigned = sheet(
        "Frame Assignments - Section Properties",
        "Story|Label|UniqueName|Shape|Section Property",
        ...members.map(({ shape }, at) => `N1|C${at}|${at}|${shape}|${shape}`),
      );
      const { rows, report } = columnsFrom(
        laidOut([...tables, assigned], [...members.map((one) => one.placing), last]),
      );
      const listed = skipped(report);
      members.forEach(({ shape, cases, P }, at) => {
        for (const [name] of cases.map((load) => load.split("|"))) {
          const found = rows.filter(
            ({ id, combinacion }) => id === `N1 C${at}` && combinacion.split(" ")[0] === name,
          );
          const isListed = listed.includes(name) || listed.includes(`N1 C${at} (${shape})`);
          expect(found.map(({ Pu }) => Pu + P)).toEqual(isListed ? [] : [0]);
          if (shape === "Steel Tube") expect(found).toEqual([]);
        }
      });
    }),
    { numRuns: 40 },
  );
});

test("storeys: each drift, and each row of totals", () => {
  const load = fc.record({ X: fc.nat(9), Y: fc.nat(9), total: fc.boolean(), placing });
  fc.assert(
    fc.property(fc.array(load, { minLength: 1, maxLength: 12, size: "max" }), (loads) => {
      const tables = loads.map((one, at) =>
        sheet(
          "Story Drifts",
          "Story|Output Case|Direction|Drift|Z",
          "||||m",
          ...["X", "Y"].map((axis) => `N1|E${at}|${axis}|${one[axis] / 1000}|3`),
          ...(one.total ? [`Total|E${at}|X|0.1|3`] : []),
        ),
      );
      const { rows, report } = storeysFrom(
        laidOut(
          tables,
          loads.map((one) => one.placing),
        ),
      );
      const listed = skipped(report);
      loads.forEach((one, at) => {
        for (const axis of ["X", "Y"]) {
          const found = rows.filter(({ id }) => id === `N1 E${at} ${axis}`).map(({ deriva }) => deriva);
          const isListed = listed.includes(`E${at}`) || listed.includes(`E${at} ${axis}`);
          expect(found).toEqual(isListed ? [] : [expect.closeTo((3 * one[axis]) / 1000, 12)]);
        }
      });
      expect(rows.filter(({ id }) => id.startsWith("Total"))).toEqual([]);
      expect(listed.filter((name) => /^H\d \d+$/.test(name))).toHaveLength(
        loads.filter((one) => one.total).length,
      );
    }),
    { numRuns: 40 },
  );
});

test("the open workbook is searched to each sheet's end, and its merged cells are resolved", async () => {
  const low = FORCES.rows.map((row, at) => (at > 3 ? row.with(0, null) : row));
  const workbook = memoryWorkbook([...Array(900).fill(["nota"]), ...low], "A1", { merges: ["A904:A930"] });
  const sheets = await sheetsOf(workbook)(() => undefined, NEVER_CANCELLED);
  expect(columnsFrom(sheets).rows).toEqual(columnsFrom([FORCES]).rows);
});

describe("the cases ticked at first", () => {
  const untyped = (loads) =>
    sheet(
      "Column Forces",
      "Story|Column|Load Case/Combo|Station|P|M2|M3",
      "|||m|kN|kN-m|kN-m",
      ...Object.entries(loads).map(([name, P]) => `N1|C1|${name}|0|${P}|1|1`),
    );

  test("by their names, and by whether they carry weight", () => {
    const design = { "(21) 1.2CM+1.6CV": -900, "0,9D-1,0E": 40, "G+0.3Q+Ex": -600, COMB3: 10, Caso7: -700 };
    const service = { Dead: -500, "D + L": -700, "(3) CM+0.70SX (R=5.0)": -500, Servicio1: -700, Empuje: -5 };
    expect(factoredCases(modelOf([untyped({ ...design, ...service })]))).toEqual(Object.keys(design));
  });

  test("by their definitions, whatever their names", () => {
    const defined = sheet("Load Combination Definitions", "Name|Type|Load Name|SF", "U1|Linear Add|D|1", "U1||L|1", "U2|Linear Add|U1|1.4"); // prettier-ignore
    expect(factoredCases(modelOf([FORCES, defined]))).toEqual(["U2", "U3"]);
  });

  test("are none where every case is a service load", () => {
    expect(factoredCases(modelOf([untyped({ Dead: -500, "D+L+E": -700 })]))).toEqual([]);
  });
});

test("a member whose unique name is new, though no other took the old one, is refused", () => {
  const renamed = forces(...stations("N1|C1|77", "U|Combination|", [-9, -9], [0, 0], [1, 2]));
  expect(() => columnsFrom([renamed, ASSIGNMENTS])).toThrow(
    /C5: "N1 C1" has the unique name "11", but .* "77"/,
  );
});

test("a rectangle of a material that is not among the concretes is skipped", () => {
  const bars = sheet(
    "Frame Sections",
    "Name|Material|Shape|t3|t2",
    "|||m|m",
    "C30x50|A36|Rectangular|0.5|0.3",
  );
  const concretes = sheet("Material Properties - Concrete", "Name|Fc", "|MPa", "H28|28");
  const { rows, report } = columnsFrom([FORCES, ASSIGNMENTS, bars, concretes]);
  expect(rows.map(({ id }) => id)).toEqual(["N1 C2"]);
  expect(report).toContain("not concrete: N1 C1 (C30x50).");
});
