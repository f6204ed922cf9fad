import { inLanguage, invalid, noAnswer, spill } from "../../support/functions";
import { regular, rows, tables, value } from "../../support/frames/tables";

/** A portal with its lengths times `l` and its forces times `f`, which `edit` may spoil. */
function portal(edit = () => undefined, l = 1, f = 1) {
  const section = [(2e8 * f) / l ** 2, 0.01 * l ** 2, 1e-4 * l ** 4];
  const parts = {
    nodes: [["A", 0, 0, "articulado"], ["B", 0.3 * l, 4.1 * l], ["C", 6.7 * l, 4.3 * l], ["D", 6 * l, 0, "articulado"]], // prettier-ignore
    members: [["AB", "A", "B", ...section], ["BC", "B", "C", ...section], ["CD", "C", "D", ...section]], // prettier-ignore
    loads: [["B", 10 * f, -100 * f]],
  };
  edit(parts);
  return tables(parts.nodes, parts.members, parts.loads);
}

const FUNCTIONS = ["MARCO_DESPLAZAMIENTOS", "MARCO_FUERZAS", "MARCO_PANDEO"];

describe.each([
  [1, 1],
  [1000, 1000],
  [1e-6, 1e9],
  [1e6, 1e-9],
])("with lengths times %d and forces times %d", (l, f) => {
  test.each([
    ["a sway mechanism", ({ members }) => (members[1][9] = "ij"), noAnswer(/mecanismo: el nudo "[BC]"/)],
    ["rollers alone", ({ nodes }) => (nodes[0][3] = nodes[3][3] = "y"), noAnswer(/mecanismo: el nudo "A"/)],
    ["no supports", ({ nodes }) => (nodes[0][3] = nodes[3][3] = ""), noAnswer(/mecanismo/)],
    ["a loose node", ({ nodes }) => nodes.push(["X", l, l]), invalid(/nudo "X" está suelto/)],
    ["a repeated node", ({ nodes }) => nodes.push(["C", l, l]), invalid(/nudo "C": el nombre se repite/)],
    [
      "a repeated member",
      ({ members }) => (members[2][0] = "AB"),
      invalid(/barra "AB": el nombre se repite/),
    ],
    [
      "a zero length",
      ({ nodes }) => (nodes[2] = ["C", 0.1 * l * 3, 4.1 * l]),
      invalid(/barra "BC": su longitud es cero/),
    ],
    ["an unknown node", ({ members }) => (members[1][2] = "Z"), invalid(/barra "BC": j = "Z" no está/)],
    ["a load on no node", ({ loads }) => loads.push([9, f]), invalid(/cargas, fila 3: nudo = 9 no está/)],
    ["a negative inertia", ({ members }) => (members[2][5] = -1), invalid(/barra "CD": I = -1/)],
    ["an unknown support", ({ nodes }) => (nodes[3][3] = "xz"), invalid(/nudo "D": apoyo = "xz"/)],
  ])("%s is named", async (_, edit, error) => {
    for (const name of FUNCTIONS) expect(await value(name, ...portal(edit, l, f))).toEqual(error);
  });

  test("a bar that swings from a sound frame is named, loaded or not", async () => {
    const swinging = ({ nodes, members }) => {
      nodes.push(["X", 9 * l, 5.1 * l]);
      members.push(["CX", "C", "X", ...members[0].slice(3), 0, null, null, "i"]);
    };
    expect(await value("MARCO_FUERZAS", ...portal(swinging, l, f))).toEqual(
      noAnswer(/mecanismo: el nudo "X"/),
    );
  });

  test("a load past buckling names the critical factor, which MARCO_PANDEO still gives", async () => {
    const heavy = portal(({ loads }) => (loads[0][2] *= 100), l, f);
    const factor = await value("MARCO_PANDEO", ...heavy);
    expect(factor).toBeNear(
      await value("MARCO_PANDEO", ...portal(({ loads }) => (loads[0][2] *= 100))),
      1e-9,
    );
    expect(factor).toBeLessThan(1);
    expect(await value("MARCO_FUERZAS", ...heavy)).toEqual(
      noAnswer(new RegExp(`inestable.* ${factor.toPrecision(6)}`)),
    );
    expect(await rows("MARCO_FUERZAS", ...heavy, "orden=1")).toHaveLength(3);
  });
});

test("three hinges in line are a mechanism", async () => {
  const bar = (i, j) => [i, i, j, 2e8, 0.01, 1e-4, 0, null, null, "ij"];
  const line = tables([[1, 0, 0, "xy"], [2, 0.3, 0.1], [3, 0.9, 0.3, "xy"]], [bar(1, 2), bar(2, 3)], [[2, 0, -1]]); // prettier-ignore
  expect(await value("MARCO_FUERZAS", ...line)).toEqual(noAnswer(/mecanismo: el nudo "2"/));
});

test("a moment on a pin is a mechanism", async () => {
  const pinned = ({ members, loads }) => {
    members[0][9] = "i";
    loads.push(["A", 0, 0, 5]);
  };
  expect(await value("MARCO_FUERZAS", ...portal(pinned))).toEqual(noAnswer(/nudo "A" es un mecanismo/));
});

test("a member past its own buckling load is named, even where the matrix looks stable again", async () => {
  for (const P of [11, 50, 100]) {
    const strut = tables([[1, 0, 0, "xy"], [2, 0, 1, "x"]], [["S", 1, 2, 1, 1e4, 1, 0, null, null, "ij"]], [[2, 0, -P]]); // prettier-ignore
    expect(await value("MARCO_FUERZAS", ...strut)).toEqual(noAnswer(/barra "S" pandea entre sus extremos/));
  }
});

test("tension alone has no critical load", async () => {
  const hanger = tables([[1, 0, 0, "empotrado"], [2, 3, -4]], [[1, 1, 2, 1, 1, 1]], [[2, 3, -4]]); // prettier-ignore
  expect(await value("MARCO_PANDEO", ...hanger)).toEqual(noAnswer(/Ninguna barra está en compresión/));
});

test("very stiff members keep their digits, until they are refused", async () => {
  const frame = (A) =>
    regular(4, 6, `E=2e8; A=${A}; I=1e-4`, `E=2e8; A=${A}; I=1.5e-4`, [50], "base=articulado");
  // Two pinned columns under a beam of equal EI/L.
  const sway = ((50 * 4 ** 3) / (6 * 2e4)) * 1.5;
  expect((await rows("MARCO_DESPLAZAMIENTOS", ...frame(1e7), "orden=1"))[2].ux).toBeNear(sway, 1e-9);
  expect((await rows("MARCO_FUERZAS", ...frame(1e7), "orden=1"))[2].N).toBeNear(25, 1e-9);
  expect(await value("MARCO_FUERZAS", ...frame(1e14))).toEqual(noAnswer(/dispares/));
});

test("a chain of a thousand members is not taken for a mechanism", async () => {
  const nodes = Array.from({ length: 1001 }, (_, n) => [
    n,
    n / 1000,
    0,
    n === 0 ? "xy" : n === 1000 ? "y" : "",
  ]);
  const members = nodes.slice(1).map(([n]) => [n, n - 1, n, 1, 1e4, 1, 1]);
  expect((await rows("MARCO_DESPLAZAMIENTOS", ...tables(nodes, members)))[500].uy).toBeNear(-5 / 384, 1e-8);
});

test("a frame past the limits is refused before any long work", async () => {
  const section = "E=2e8; A=0.01; I=1e-4; Mp=100";
  const grid = (n) => regular(`${n}*3`, `${n}*5`, section, section, [1]);
  expect(spill("GENERAR_NUDOS", "200*3", "200*5")).toEqual([[invalid(/40401 nudos/)]]);
  expect(await spill("MARCO_FUERZAS", ...grid(120))).toEqual([[noAnswer(/demasiado interconectado/)]]);
  expect(spill("MARCO_COLAPSO", ...grid(40))).toEqual([[noAnswer(/tardaría demasiado/)]]);
});

test("results keep the rows and labels of their tables, and other columns do not matter", async () => {
  const [nodes, members, loads] = portal(({ members }) => (members[0][7] = "n/d"));
  const gapped = [...nodes.slice(0, 2), [null, null, null, null], ...nodes.slice(2)];
  const result = await spill("MARCO_DESPLAZAMIENTOS", gapped, members, [...loads, ["B", -10, 100, null]]);
  expect(result.map(([id]) => id)).toEqual(["nudo", "A", "", "B", "C", "D"]);
  expect(result[3]).toEqual(["B", 0, 0, 0]);
});

test("a load under another program's header is refused, not dropped", async () => {
  const [nodes, members, loads] = portal();
  const renamed = (rows, from, to) => [rows[0].map((name) => (name === from ? to : name)), ...rows.slice(1)];
  expect(await value("MARCO_FUERZAS", nodes, members, renamed(loads, "Fy", "Fz"))).toEqual(invalid(/Fz/));
  expect(await value("MARCO_FUERZAS", nodes, renamed(members, "w", "wu"), loads)).toEqual(invalid(/wu/));
});

test("English headers and units in the headers are read", async () => {
  const english = [
    [["Node", "X (m)", "Y (m)", "Support"], [1, 0, 0, "fixed"], [2, 0, 3, ""]], // prettier-ignore
    [["Member", "I", "J", "E (MPa)", "Area (cm2)", "Inertia (cm4)"], [1, 1, 2, 2e5, 100, 1e4]], // prettier-ignore
    [["Node", "Fx (kN)"], [2, 10]], // prettier-ignore
  ];
  expect((await rows("MARCO_DESPLAZAMIENTOS", ...english))[1].ux).toBeNear(270 / 6e4, 1e-12);
  expect(inLanguage("en-US", () => spill("MARCO_FUERZAS", ...english, "orden=3"))).toEqual([
    [invalid(/orden = 3 is not valid/)],
  ]);
});

test.each([
  ["GENERAR_NUDOS", ["3; -1", 5], /alturas = -1/],
  ["GENERAR_NUDOS", ["2.5*3", 5], /4\*3/],
  ["GENERAR_NUDOS", [[[3, 3], [3, 3]], 5], /fila o columna/], // prettier-ignore
  ["GENERAR_BARRAS", [3, 5, "E=1; b=1", "E=1; A=1; I=1"], /Dé A e I, o solo b y h/],
  ["GENERAR_BARRAS", [3, 5, [["E (MPa)", "b (cm)", "h (cm)"], [1, 1, 1]], "E=1; A=1; I=1"], /argumento unidades/], // prettier-ignore
  ["GENERAR_CARGAS", ["3*3", 5, "1; 2"], /uno por piso: el marco tiene 3/],
  ["DELTA_EXACTO", [9, 8, 3, 30, 1, 1, "MKS"], /h debe ser igual a h1/],
  ["DELTA_EXACTO", [3, 8, 3, 30, 2, 1, "MKS"], /niveles − 1/],
  ["DELTA_EXACTO", [9, 8, 3, 0.3, 3, 1, "MKS"], /¿Está en m\?/],
])("%s%j is refused", async (name, args, message) =>
  expect(await value(name, ...args)).toEqual(invalid(message)),
);

test("the generator takes a section and a load for each storey", async () => {
  const columns = [["E", "b", "h", "factor"], [2, 1, 2, 0.75], [2, 1, 1, null]]; // prettier-ignore
  const members = await rows(
    "GENERAR_BARRAS",
    [[4], [3]],
    6,
    columns,
    "E=2; A=5; I=8; factor=0.5; w=3; Mp=9",
  );
  expect(members.map(({ barra, i, j, A, I, w, Mp }) => [barra, i, j, A, I, w, Mp])).toEqual([
    ["C1-1", 1, 3, 2, 0.5, 0, ""],
    ["C1-2", 2, 4, 2, 0.5, 0, ""],
    ["V1-1", 3, 4, 5, 4, 3, 9],
    ["C2-1", 3, 5, 1, 1 / 12, 0, ""],
    ["C2-2", 4, 6, 1, 1 / 12, 0, ""],
    ["V2-1", 5, 6, 5, 4, 3, 9],
  ]);
  expect(await spill("GENERAR_CARGAS", "2*3", 6, [[null], [7]])).toEqual([["nudo", "Fx", "Fy", "M"], [5, 7, 0, 0]]); // prettier-ignore
});
