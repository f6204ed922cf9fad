import fc from "fast-check";
import { CellError } from "../../functions/boundary/cells";
import { NEVER_CANCELLED } from "../../functions/boundary/slices";
import { UNIT_SYSTEMS } from "../../functions/boundary/units";
import { inputsOf } from "../../documents/audit/case-inputs";
import { Explainer } from "../../documents/audit/explainer";
import { TEXTS } from "../../documents/audit/explain-texts";
import { snapshotOf } from "../../documents/workbook/snapshot";
import { widthOf } from "../../documents/typeset/boxes";
import { stepLines } from "../../documents/typeset/step";
import { symbolBoxes } from "../../documents/typeset/symbols";
import { a1, parseReference } from "../../functions/boundary/address";
import { memoryWorkbook } from "../support/memory-workbook";

async function explain(rows, address, edit) {
  const workbook = await memoryWorkbook(rows).calculate();
  if (edit) await workbook.write(parseReference(edit[0], "Hoja"), [[edit[1]]]);
  const explainer = new Explainer(workbook, NEVER_CANCELLED);
  return { explainer, ...(await explainer.cell(parseReference(address, "Hoja"))) };
}

const links = (found) =>
  inputsOf(found).map(({ name, text, sources }) =>
    [`${name}=${text}`, ...sources.map((source) => (source.area ? a1(source.area) : source.call.name))].join(
      " ",
    ),
  );

describe("explaining a cell", () => {
  const GRID = [[null, 1000, 2000], [150, "=ESB.DELTA_NS(A2:A3*2.5,B1:C1,,1)"], [200]];

  test("inside a spill takes that cell's case, with its own sources", async () => {
    const { cases, warnings } = await explain(GRID, "C3");
    expect(cases[0].account.result).toBeNear(1 / (1 - 500 / 2000), 1e-15);
    expect(links(cases[0])).toEqual(["Pu=500 A3", "Pc=2000 C1", "Cm=1", "phiK=1"]);
    expect(warnings).toEqual([]);
  });

  test("goes on into a nested call, at the same place of its range", async () => {
    const rows = [
      [1, 2, "=ESB.DELTA_NS(1,ESB.CARGA_CRITICA(B1:B2,1,A1))"],
      [null, 3],
    ];
    const { cases, explainer } = await explain(rows, "C2");
    const [{ call, at }] = inputsOf(cases[0])[1].sources;
    const nested = await explainer.call(call, at);
    expect(nested.account.result).toBeNear(3 * Math.PI ** 2, 1e-15);
    expect(links(nested)).toEqual(["EI=3 B2", "k=1", "lu=1 A1"]);
  });

  test("keeps a list whole", async () => {
    const { cases } = await explain([[2, 4, "=ESB.PSI(A1:A2,B1)"], [6]], "C1");
    expect(links(cases[0])).toEqual(["columnas=2; 6 A1:A2", "vigas=4 B1"]);
  });

  test("names the cells that a formula reads outside its calls", async () => {
    const { cases, upstream } = await explain(
      [[0.2, 5, "=ESB.DELTA_S(A1)*B1+SUM(A5:A9)+[x.xlsx]Hoja!Z9"]],
      "C1",
    );
    expect([cases.length, upstream.map(a1)]).toEqual([1, ["B1", "A5:A9"]]);
  });

  test("still lists the sources of bad input", async () => {
    const { cases } = await explain([[-1, "=ESB.DELTA_S(A1)"]], "B1");
    expect(cases[0].account).toBeInstanceOf(CellError);
    expect(links(cases[0])).toEqual(["indice=-1 A1"]);
  });

  test("says when the cell does not show what its inputs give", async () => {
    expect((await explain(GRID, "B2", ["A2", 151])).warnings).toEqual([TEXTS.differs]);
  });

  test.each([
    ["=SORT(ESB.DELTA_S(A1:A2))", TEXTS.rearranged],
    ["=ESB.DELTA_S(AVERAGE(A1:A2))", TEXTS.unreadable],
    ['=ESB.MEMORIA("DELTA_S",A1)', TEXTS.isMemoria],
  ])("does not guess at %s", async (formula, warning) => {
    expect(await explain([[0.2, formula], [0.1]], "B1")).toMatchObject({ cases: [], warnings: [warning] });
  });
});

describe("typesetting", () => {
  const spelled = (boxes) =>
    boxes
      .map((box) => {
        if (box.kind === "fraction") return `[${spelled(box.over)}]/[${spelled(box.under)}]`;
        if (box.base)
          return `${spelled(box.base)}${box.kind === "subscript" ? "_" : "^"}[${spelled(box.script)}]`;
        const marks = { root: ["√[", "]"], parentheses: ["(", ")"], bars: ["|", "|"] }[box.kind];
        return marks ? marks.join(spelled(box.of)) : box.text.replace("\u00a0", " ");
      })
      .join("");
  const SI = UNIT_SYSTEMS.find(({ name }) => name === "SI");
  const lines = (formula, values, width = 999) =>
    stepLines({ symbol: "x", formula, values, result: 1, clause: "" }, SI, width);

  test.each([
    ["δns", "δ_[ns]"],
    ["M2,min", "M_[2,min]"],
    ["f'c", "f′_[c]"],
    ["ΣPu", "ΣP_[u]"],
    ["φK", "φ_[K]"],
    ["EI,y", "EI_[y]"],
    ["(k·lu/r)lim", "(k·l_[u]/r)_[lim]"],
    ["factor", "factor"],
  ])("sets %s as %s", (symbol, expected) => expect(spelled(symbolBoxes(symbol))).toBe(expected));

  test.each([
    ["{a}² − {a}", { a: -2 }, "x=a^[2]−a=(−2)^[2]−(−2)=1"],
    ["12·{M1/M2}", { "M1/M2": 0.5 }, "x=12·(M_[1]/M_[2])=12·0.5=1"],
    ["({a} + 1) / ({L})²", { a: 3e9, L: [2000, "length"] }, "x=[a+1]/[(L)^[2]]=[3×10^[9]+1]/[(2 m)^[2]]=1"],
    ["{L}³·√abs({a})", { a: 1, L: [2, "size"] }, "x=L^[3]·√[|a|]=(2 mm)^[3]·√[|1|]=1"],
    ["Σ(EI/l)", {}, "x=Σ(EI/l)=1"],
  ])("sets %s with the parentheses that its numbers need", (formula, values, expected) =>
    expect(lines(formula, values).map(spelled)).toEqual([expected]),
  );

  test("sets a remark in words apart from the value", () => {
    expect(lines("de primer orden", {}).map(spelled)).toEqual(["x=1", "de primer orden"]);
  });

  test("substitutes a failed comparison the way that it came out", () => {
    const step = { symbol: "", formula: "{Q} ≤ 1", values: { Q: 2 }, result: false, clause: "" };
    expect(stepLines(step, SI, 99).map(spelled)).toEqual(["Q≤1 ?\u2003→\u20032>1"]);
  });

  test("breaks a long formula into lines that fit, and keeps a quotient's terms together", () => {
    const formula = `(${Array(9).fill("{a}").join(" + ")}) / ({a}·{a})`;
    const broken = lines(formula, { a: 1234.5 }, 30);
    expect(Math.max(...broken.map(widthOf))).toBeLessThanOrEqual(30);
    expect(broken.map(spelled).join("")).toContain(
      `x=(${Array(9).fill(1234.5).join("+")})/(1234.5·1234.5)=1`,
    );
  });
});

test("a snapshot reads what the workbook does, across its tiles and beyond its values", async () => {
  const rows = Array.from({ length: 900 }, (_, r) =>
    Array.from({ length: 60 }, (_, c) => (c % 7 ? r * 100 + c : `=${r}`)),
  );
  const workbook = memoryWorkbook(rows);
  const snapshot = snapshotOf(workbook);
  const areas = fc.record({
    sheet: fc.constant("Hoja"),
    row: fc.constantFrom(0, 390, 400, 799, 890, 950),
    column: fc.nat(70),
    rows: fc.integer({ min: 1, max: 20 }),
    columns: fc.integer({ min: 1, max: 30 }),
  });
  await fc.assert(
    fc.asyncProperty(areas, async (area) =>
      expect(await snapshot.read(area)).toEqual(await workbook.read(area)),
    ),
  );
});
