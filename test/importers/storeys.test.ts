import { BUILDING, DRIFTS, sheet, STOREY_FORCES } from "../support/exports";
import { storeysFrom } from "../support/importing";

const weight = "D+L";

test("P is the gravity case's at the foot, V and the drift are the lateral case's, and deriva is a length", () => {
  const { table, report } = storeysFrom(BUILDING, { weight });
  expect(table).toEqual([
    ["id", "P (tf)", "deriva (m)", "V (tf)", "h (m)"],
    ["N2 SX X", 100, 0.0056, 12, 2.8],
    ["N1 SX X", 250, 0.012, 20, 3],
    ["N2 SPY Y", 100, 0.0028, 10, 2.8],
    ["N1 SPY Y", 250, 0.009, 16, 3],
  ]);
  expect(report).toContain("skipped: Directions with almost no shear: SX Y, SPY X.");
  expect(report).toContain("skipped: Rows of modes: 1.");
  expect(report).not.toContain("missing");
});

test.each([undefined, "SX"])("a lateral case's own P is never taken for the weight (%s)", (chosen) => {
  const { rows, report } = storeysFrom(BUILDING, { weight: chosen });
  expect(rows.map(({ P }) => P)).toEqual([null, null, null, null]);
  expect(report).toContain("missing: P where the case does not carry the building's weight: N2 SX X");
});

test("with no storey definitions the heights come from the levels", () => {
  const { table, report } = storeysFrom([STOREY_FORCES, DRIFTS], { weight });
  expect(table).toEqual(storeysFrom(BUILDING, { weight }).table);
  expect(report).toContain("h comes from the levels Z");
});

test("what was not exported has no value", () => {
  expect(storeysFrom([DRIFTS]).rows[1]).toEqual({ id: "N1 SX X", P: null, deriva: 0.012, V: null, h: 3 });
  const { rows, report } = storeysFrom([STOREY_FORCES], { weight });
  expect(rows[1]).toEqual({ id: "N1 SX X", P: 250, deriva: "?", V: 20, h: null });
  expect(report).toMatch(/missing: The height[^]*missing: The drift/);
});

test("old headers, and an envelope's largest values", () => {
  const { rows } = storeysFrom(
    [
      sheet(
        "Story Forces",
        "Story|Load Case/Combo|Location|P|VX|VY",
        "|||kN|kN|kN",
        "2F|U Max|Bottom|900|50|0",
        "2F|U Min|Bottom|880|-70|0",
      ),
      sheet("Story Drifts", "Story|Load Case/Combo|Direction|Drift", "2F|U Max|X|0.001", "2F|U Min|X|0.002"),
      sheet("Story Data", "Name|Height|Elevation", "|mm|mm", "2F|4500|4500", "Base|0|0"),
    ],
    { units: "SI" },
  );
  expect(rows).toEqual([{ id: "2F U X", P: 900, deriva: 0.009, V: 70, h: 4.5 }]);
});

describe("centres of mass", () => {
  const centres = (...more) =>
    sheet(
      "Diaphragm Center Of Mass Displacements",
      "Story|Diaphragm|Output Case|Case Type|Step Type|UX|UY|RZ",
      "|||||mm|mm|rad",
      ...["N2|D1|SX|LinStatic||15|0|0", "N1|D1|SX|LinStatic||10|0|0"],
      ...["N2|D1|SPY|LinRespSpec|Max|0|9|0", "N1|D1|SPY|LinRespSpec|Max|0|8|0"],
      ...more,
    );
  const drifts = (table, atCentre) =>
    storeysFrom([...BUILDING, table], { weight, atCentre }).rows.map(({ deriva }) => deriva);

  test("give the drift on request, but a spectrum's maxima are not subtracted", () => {
    expect(drifts(centres(), true)).toEqual([0.005, 0.01, 0.0028, 0.009]);
    expect(drifts(centres(), false)).toEqual([0.0056, 0.012, 0.0028, 0.009]);
  });

  test("are not used beside a storey of two diaphragms", () => {
    expect(drifts(centres("N1|D2|SX|LinStatic||4|0|0"), true).slice(0, 2)).toEqual([0.0056, 0.012]);
  });
});

test("two values for one storey and case are refused", () => {
  const other = { ...DRIFTS, rows: DRIFTS.rows.with(3, DRIFTS.rows[3].with(5, 0.009)) };
  expect(() => storeysFrom([DRIFTS, other])).toThrow(
    /^Story Drifts, F4: .* already appears with another Drift/,
  );
});
