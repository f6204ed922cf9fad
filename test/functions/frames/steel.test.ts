// The storey methods, in the cases where each is exact or has a closed form.
import { regular, rows, tables, value } from "../../support/frames/tables";
import { noAnswer } from "../../support/functions";

const [E, I, h] = [2e8, 1e-4, 4];
const EI = E * I;
const columns = (...list) => [["E", "I", "h", "psiA", "psiB", "P", "Py"], ...list.map(([psiA, psiB, P = 100, Py = null]) => [E, I, h, psiA, psiB, P, Py])]; // prettier-ignore

async function methods(frame, options) {
  const all = await rows("MARCO_METODOS", ...frame, options);
  return (group, name) => all.find(({ grupo, metodo }) => grupo === group && metodo === name);
}

describe("a symmetric portal with rigid-jointed, inextensible members, which the sway chart describes exactly", () => {
  // ψ = 1 at the head. The root of u/tan u = −6 is 2.716460.
  const Pcr = (2.71646 ** 2 * EI) / h ** 2;
  const portal = (more = "", H = 10) =>
    regular(h, 6, `E=${E}; A=1e3; I=${I}; ${more}`, `E=${E}; A=1e3; I=${1.5 * I}; ${more}`, [H, 500]);

  test("the chart, LeMessurier and Wood give its exact critical load", async () => {
    const of = await methods(portal());
    for (const name of ["exacto", "nomograma, suma", "nomograma, columna más débil", "LeMessurier", "Wood"]) {
      expect(of("pandeo elástico", name).valor).toBeNear(2 * Pcr, 1e-5);
    }
    const K = ((24 * EI) / h ** 3) * 0.7;
    expect(of("pandeo elástico", "Rosenblueth").valor).toBeNear((K * h) / 1.2, 1e-6);
    expect((await methods(portal(), "alfa=1"))("pandeo elástico", "Rosenblueth").valor).toBeNear(K * h, 1e-6);
    expect(of("pandeo inelástico", "Yura")).toMatchObject({
      factor: "",
      estado: "incompleta",
      nota: expect.stringMatching(/Py/),
    });
  });

  test("Smith gives its tangent-modulus load, and Yura nearly", async () => {
    const of = await methods(portal("Py=9000"));
    const exact = of("pandeo inelástico", "exacto").valor;
    expect(exact).toBeLessThan(0.9 * 2 * Pcr);
    expect(of("pandeo inelástico", "Smith").valor).toBeNear(exact, 1e-6);
    expect(of("pandeo inelástico", "Yura").valor).toBeLessThan(exact);
    expect(of("pandeo inelástico", "Yura").valor).toBeNear(exact, 0.005);
    // With β left elastic, LeMessurier's is the column curve on the elastic load.
    expect(of("pandeo inelástico", "LeMessurier").valor).toBeNear(2 * 9000 * (1 - 9000 / (4 * Pcr)), 1e-5);
  });

  test("iterative P-Δ and Nixon's diagonal both give 1/(1 − Q)", async () => {
    const of = await methods(portal());
    const Q = 1000 / (((24 * EI) / h ** 3) * 0.7 * h);
    for (const name of ["P-Δ iterativo", "Nixon", "1/(1-Q)"])
      expect(of("amplificación", name).factor).toBeNear(1 / (1 - Q), 1e-5);
    expect(of("amplificación", "AISC B2").factor).toBeNear(1 / (1 - Q / 0.85), 1e-6);
    expect(of("amplificación", "LeMessurier").factor).toBeNear(1 / (1 - 500 / Pcr), 1e-6);
    const [{ deriva1, deriva, V, H }] = await rows("MARCO_PDELTA", ...portal(), "lambda=2");
    expect(deriva).toBeNear(deriva1 / (1 - 2 * Q), 1e-6);
    expect([V, H]).toEqual([expect.closeTo((2000 * deriva) / h, 5), V]);
    expect(
      await value("MARCO_PDELTA", ...regular(h, 6, `E=${E}; A=1; I=${I}`, `E=${E}; A=1; I=${I}`, [1, 2e4])),
    ).toEqual(noAnswer(/sin converger/));
  });

  test("Merchant-Rankine combines the sway mechanism with the critical factor", async () => {
    const of = await methods(portal("Mp=100", 50));
    expect(of("colapso proporcional", "rígido-plástico").factor).toBeNear(2, 1e-6);
    expect(of("colapso proporcional", "Merchant-Rankine").factor).toBeNear(
      1 / (1 / 2 + 1 / (await value("MARCO_PANDEO", ...portal("", 50)))),
      1e-6,
    );
  });
});

test.each(["empotrado", "articulado"])(
  "Wood is exact for one symmetric bay of any height, on %s supports",
  async (base) => {
    const section = (inertia) => `E=${E}; A=1e3; I=${inertia}`;
    const of = await methods(
      regular("5; 3*3.5", 7, section(I), section(2 * I), [0, "300; 200; 200; 50"], `base=${base}`),
    );
    expect(Math.abs(of("pandeo elástico", "Wood").diferencia)).toBeLessThan(1e-5);
    expect(of("amplificación", "exacto").nota).toMatch(/no se desplaza/);
  },
);

test("methods built on ψ refuse a braced storey, and Rosenblueth does not", async () => {
  const bar = (i, j, more = []) => [`${i}-${j}`, i, j, E, 0.01, I, ...more];
  const nodes = [[1, 0, 0, "empotrado"], [2, 0, 4], [3, 6, 4], [4, 6, 0, "empotrado"]]; // prettier-ignore
  const of = await methods(tables(nodes, [bar(1, 2), bar(2, 3), bar(4, 3), bar(1, 3)], [[2, 10, -100]]));
  for (const name of ["LeMessurier", "Wood", "Cheong-Siat-Moy"])
    expect(of("pandeo elástico", name).nota).toMatch(/sin contraventear/);
  expect(of("pandeo elástico", "Rosenblueth").estado).toBe("calculada");
});

test.each([
  [0, 0, 12, 0.216],
  [1, 1, 6, 0.055],
  [1, 10, 2.914, 0.069],
])(
  "LeMessurier with ψ = %d and %d has β = %d and CL = %d, and a leaning column takes only P",
  async (psiA, psiB, β, CL) => {
    const load = await value("PCR_LEMESSURIER", columns([psiA, psiB], ["articulado", "articulado"]));
    expect(load).toBeNear((2 * β * EI) / h ** 2 / (2 + CL), 5e-4);
  },
);

test("an elastic column has the same load by the chart, Yura and Smith; leaning columns alone have none", async () => {
  for (const name of ["PCR_NOMOGRAMA", "PCR_YURA", "PCR_SMITH", "PCR_LEMESSURIER"]) {
    expect(await value(name, columns([0, "articulado", 100, 1e5]))).toBeNear(
      (Math.PI ** 2 * EI) / (2 * h) ** 2,
      1e-9,
    );
    expect(await value(name, columns(["articulado", "articulado", 100, 1e5]))).toEqual(noAnswer(/mecanismo/));
  }
});

test("the one-line formulas meet at their limits, and refuse a load past the critical one", async () => {
  expect(await value("PCR_SCHILLING", 1000, 150, 4)).toBeNear(500, 1e-12);
  expect(await value("PCR_SCHILLING", 1000, 120, 4)).toBeNear(400, 1e-12);
  expect(await value("FA_ROSENBLUETH", 100, 100, 4, 1)).toBeNear(4 / 3, 1e-12);
  expect(await value("FA_AISC", 100, 100, 4, 0, 1.6)).toBeNear(1 / 0.6, 1e-12);
  expect(await value("FA_ROSENBLUETH", 340, 100, 4)).toEqual(noAnswer(/340.*333\.333/));
  expect(await value("DERIVA_ROSENBLUETH", 1, 340, 100, 4)).toEqual(noAnswer(/inestable/));
});

describe("subassemblies", () => {
  const HEADER = ["E", "I", "h", "P", "Psup", "Iizq", "Lizq", "Ider", "Lder", "rotulaIzq", "rotulaDer"];
  const inner = (P, above, left = null, right = null) => [
    HEADER,
    [E, I, h, P, above, 1.5 * I, 6, 1.5 * I, 6, left, right],
  ];
  const fixed = (12 * EI) / h ** 3;

  test("Cheong-Siat-Moy's stiffness falls with each hinge", async () => {
    expect(await value("RIGIDEZ_CHEONG", inner(400, null))).toBeNear(fixed / 2 - 100, 1e-12);
    expect(await value("RIGIDEZ_CHEONG", inner(400, 0))).toBeNear(fixed / 1.5 - 100, 1e-12);
    expect(await value("PCR_CHEONG", inner(400, null, "cercana", "lejana"))).toBeNear((h * fixed) / 5, 1e-12);
    expect(await value("RIGIDEZ_CHEONG", inner(4000, null, "cercana", "lejana"))).toEqual(
      noAnswer(/inestable/),
    );
  });

  // A portal on pins, half as high, is exactly what two roof subassemblies describe.
  test.each([
    ["at both ends of the beam", 0, 1e4],
    ["inside the beam's span", 25, 1e4],
    ["in the columns", 0, 60],
  ])("De Buen's peak is the collapse load of the half-storey, with hinges %s", async (_, w, Mc) => {
    const header = [
      "id",
      "E",
      "I",
      "h",
      "P",
      "Psup",
      "Mp",
      "Iizq",
      "Lizq",
      "Mpizq",
      "wizq",
      "Ider",
      "Lder",
      "Mpder",
      "wder",
    ];
    const [beam, none] = [[I, 6, 100, w], [null, null, null, null]]; // prettier-ignore
    const storey = (P) => [
      header,
      ["A", E, I, h, P, 0, Mc, ...none, ...beam],
      ["B", E, I, h, P, 0, Mc, ...beam, ...none],
    ];
    const half = regular(
      h / 2,
      6,
      `E=${E}; A=1e3; I=${I}; Mp=${Mc}`,
      `E=${E}; A=1e3; I=${I}; Mp=100; w=${w}`,
      [1],
      "base=articulado",
    );
    const exact = (await rows("MARCO_CURVA", ...half, "orden=1; crece=horizontal")).at(-1);
    const plain = await rows("CURVA_DEBUEN", storey(0));
    expect(plain.at(-1).V).toBeNear(exact.factor, 1e-6);

    const loaded = await rows("CURVA_DEBUEN", storey(300), "desplome=0.004");
    plain.forEach(({ deriva, V }, n) => expect(loaded[n].V).toBeCloseTo(V - 600 * (deriva / h + 0.004), 9));
    expect(loaded.at(-1)).toMatchObject({
      V: 0,
      deriva: expect.closeTo(h * (exact.factor / 600 - 0.004), 6),
    });
    if (w === 0) expect(plain.at(-1).deriva).toBeNear(2 * exact.desplazamiento, 1e-4);
  });
});
