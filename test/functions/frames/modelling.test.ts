// Load cases, loads on members, springs, imposed displacements, shear and rigid zones, against closed forms.
import { invalid, noAnswer, records, spill } from "../../support/functions";
import { byId, rows, value } from "../../support/frames/tables";

const [E, A, I, L] = [2e8, 0.01, 1e-4, 5];
const EI = E * I;
const EULER = (Math.PI ** 2 * EI) / L ** 2;
const EXACT = 1e-9;
const { sin, cos, tan, sqrt } = Math;

/** A table from records, with `first` among its headers. */
function grid(list, ...first) {
  const header = [...new Set([...first, ...list.flatMap(Object.keys)])];
  return [header, ...list.map((row) => header.map((key) => row[key] ?? null))];
}

/** One member "m", from node 1 at the origin to node 2. */
const single = (first, second, member, loads) => [
  grid([
    { nudo: 1, x: 0, y: 0, ...first },
    { nudo: 2, x: 0, y: 0, ...second },
  ]),
  grid([{ barra: "m", i: 1, j: 2, E, A, I, ...member }]),
  grid(loads, "nudo", "Fx"),
];
const cantilever = (loads, member = {}, base = {}) =>
  single({ apoyo: "empotrado", ...base }, { y: L }, member, loads);
const beam = (loads, member = {}) => single({ apoyo: "articulado" }, { x: L, apoyo: "y" }, member, loads);

const forces = async (frame, options) => (await rows("MARCO_FUERZAS", ...frame, options))[0];
const tip = async (frame, options) => (await rows("MARCO_DESPLAZAMIENTOS", ...frame, options))[1];
const middle = async (frame, options = "") =>
  (await rows("MARCO_DIAGRAMAS", ...frame, `tramos=2;${options}`))[1];

describe("closed forms", () => {
  const P = 0.15 * EULER;
  const k = sqrt(P / EI);
  const pushed = [{ nudo: 2, Fx: 10, Fy: -P }];

  test("a point load on a beam-column (Timoshenko and Gere)", async () => {
    const frame = beam([
      { nudo: 2, Fx: -P },
      { barra: "m", a: 2, Fy: -30 },
    ]);
    expect(await forces(frame, "orden=1")).toMatchObject({
      Vi: expect.closeTo(18, 9),
      Mmax: expect.closeTo(36, 9),
    });
    expect((await forces(frame)).Mmax).toBeNear((30 * sin(2 * k) * sin(3 * k)) / (k * sin(k * L)), EXACT);
  });

  test("the largest moment may lie away from the point load", async () => {
    const u = sqrt((0.9 * EULER) / EI);
    const frame = beam([
      { nudo: 2, Fx: -0.9 * EULER },
      { barra: "m", a: 1, Fy: -30 },
    ]);
    expect((await forces(frame)).Mmax).toBeNear((30 * sin(u)) / (u * sin(u * L)), EXACT);
  });

  test("a moment within a span, and loads at or very near its ends", async () => {
    expect((await forces(beam([{ barra: "m", a: 1, M: 50 }]), "orden=1")).Mmax).toBeNear(40, EXACT);
    for (const a of [0, 1e-7, 0.002, 0.003, 0.01, L - 0.003, L]) {
      const reactions = await rows("MARCO_REACCIONES", ...cantilever([{ barra: "m", a, Fx: 10 }]));
      expect(reactions[0]).toMatchObject({ Rx: expect.closeTo(-10, 6), M: expect.closeTo(10 * a, 6) });
    }
  });

  test("a load along a column compresses only the part below it", async () => {
    const frame = cantilever([{ barra: "m", a: 3, Fx: 10, Fy: -P }]);
    expect(await value("MARCO_PANDEO", ...frame)).toBeNear((Math.PI ** 2 * EI) / (36 * P), EXACT);
    expect(await forces(frame)).toMatchObject({
      N: expect.closeTo(P, 6),
      Mmax: expect.closeTo((10 * tan(3 * k)) / k, 8),
    });
  });

  test("a horizontal spread load, in either table", async () => {
    const u = k * L;
    for (const frame of [
      cantilever([{ nudo: 2, Fy: -P }], { wx: 4 }),
      cantilever([
        { nudo: 2, Fy: -P },
        { barra: "m", wx: 4 },
      ]),
    ]) {
      expect((await tip(frame, "orden=1")).ux).toBeNear((4 * L ** 4) / (8 * EI), EXACT);
      expect((await forces(frame)).Mmax).toBeNear((4 * (u * sin(u) + cos(u) - 1)) / (k * k * cos(u)), EXACT);
    }
  });

  test("a spring at the foot of a column", async () => {
    const kr = 3e4;
    const frame = cantilever(pushed, {}, { apoyo: "articulado", kr });
    expect((await tip(frame, "orden=1")).ux).toBeNear((10 * L ** 3) / (3 * EI) + (10 * L * L) / kr, EXACT);
    const [{ M }] = await rows("MARCO_REACCIONES", ...frame);
    expect(M).toBeNear(10 / (k / tan(k * L) - P / kr), EXACT);
    const u = L * sqrt((P * (await value("MARCO_PANDEO", ...frame))) / EI);
    expect(u * tan(u)).toBeNear((kr * L) / EI, EXACT);
  });

  test("a spring at the head of a pinned column, which buckles by swaying or between its ends", async () => {
    const held = (kx) => single({ apoyo: "articulado" }, { y: L, kx }, { liberacion: "ij" }, pushed);
    expect((await tip(held(500), "orden=1")).ux).toBeNear(10 / 500, EXACT);
    expect((await tip(held(500))).ux).toBeNear(10 / (500 - P / L), EXACT);
    expect((await rows("MARCO_REACCIONES", ...held(500)))[1].Rx).toBeNear(-5000 / (500 - P / L), EXACT);
    expect(await value("MARCO_PANDEO", ...held(500))).toBeNear((500 * L) / P, EXACT);
    expect(await value("MARCO_PANDEO", ...held(1e5))).toBeNear(EULER / P, EXACT);
  });

  test("a settlement of a clamped beam-column", async () => {
    const frame = single({ apoyo: "empotrado" }, { x: L, apoyo: "yr", dy: -0.01 }, {}, [{ nudo: 2, Fx: -P }]);
    const half = (k * L) / 2;
    expect((await tip(frame)).uy).toBe(-0.01);
    expect((await forces(frame, "orden=1")).Mi).toBeNear((-6 * EI * 0.01) / L ** 2, EXACT);
    expect((await forces(frame)).Mi).toBeNear((-P * 0.005 * tan(half)) / (tan(half) - half), EXACT);
  });

  test("a settlement that strains nothing buckles nothing", async () => {
    const frame = single({ apoyo: "articulado", dx: 0.013 }, { x: 3, y: 4.1, apoyo: "y", dy: -0.01 }, {}, []);
    expect((await forces(frame)).Mmax).toBeCloseTo(0, 9);
    expect(await value("MARCO_PANDEO", ...frame)).toEqual(noAnswer(/compresión/));
  });

  test("shear deformation, after Engesser", async () => {
    const GAv = 2e4;
    const column = cantilever(pushed, { GAv });
    const gain = 1 / (1 - P / GAv);
    const μ = k * sqrt(gain);
    expect((await tip(column, "orden=1")).ux).toBeNear((10 * L ** 3) / (3 * EI) + (10 * L) / GAv, EXACT);
    expect((await forces(column)).Mmax).toBeNear((10 * gain * tan(μ * L)) / μ, EXACT);
    expect(await value("MARCO_PANDEO", ...column)).toBeNear(1 / (4 / EULER + 1 / GAv) / P, EXACT);

    const strut = beam([{ nudo: 2, Fx: -P }], { GAv, w: 8, liberacion: "ij" });
    const M = ((8 * EI) / P) * (1 / cos((μ * L) / 2) - 1);
    expect((await middle(strut, "orden=1")).uy).toBeNear(-(40 * L ** 4) / (384 * EI) - L ** 2 / GAv, EXACT);
    expect((await forces(strut)).Mmax).toBeNear(M, EXACT);
    expect((await middle(strut)).uy).toBeNear((L * L - M) / P, EXACT);
    expect(await value("MARCO_PANDEO", ...strut)).toBeNear(1 / (1 / EULER + 1 / GAv) / P, EXACT);
  });

  test("rigid zones at both ends of a cantilever", async () => {
    const [foot, head, l] = [0.5, 1.5, 3];
    const frame = cantilever(pushed, { rigido_i: foot, rigido_j: head });
    expect((await tip(frame, "orden=1")).ux).toBeNear((10 * ((l + head) ** 3 - head ** 3)) / (3 * EI), EXACT);
    const atFace = (10 * (tan(k * l) / k + head)) / (1 - k * head * tan(k * l));
    expect((await forces(frame)).Mmax).toBeNear(atFace + 10 * foot, EXACT);
    const μ = sqrt((P * (await value("MARCO_PANDEO", ...frame))) / EI);
    expect(μ * head * tan(μ * l)).toBeNear(1, EXACT);
  });

  test("a release lies at the face of its rigid zone, which carries its own load", async () => {
    const member = { w: 8, rigido_i: 0.5, rigido_j: 0.5, liberacion: "ij" };
    const frame = single({ apoyo: "empotrado" }, { x: L, apoyo: "yr" }, member, []);
    expect(await forces(frame)).toMatchObject({
      Vi: expect.closeTo(20, 9),
      Mi: expect.closeTo(-9, 9),
      Mmax: expect.closeTo(16, 9),
    });
    expect(await value("MARCO_FUERZAS", ...beam([], member))).toEqual(noAnswer(/mecanismo/));
  });

  test("a load on a rigid zone alone can overturn it", async () => {
    const frame = cantilever(
      [{ barra: "m", a: 1, Fy: -P }],
      { rigido_i: 2 },
      { apoyo: "articulado", kr: 3e4 },
    );
    expect(await value("MARCO_PANDEO", ...frame)).toBeNear(3e4 / P, EXACT);
  });
});

describe("combinations", () => {
  const cased = [
    { caso: "D", nudo: 2, Fy: -400 },
    { caso: "L", nudo: 2, Fy: -200 },
    { caso: "E", nudo: 2, Fx: 10 },
    { caso: "Sismo-X 2", nudo: 2, Fx: 3 },
  ];
  const frame = cantilever(cased);
  const moment = (H, P) => Math.abs(H * tan(L * sqrt(P / EI))) / sqrt(P / EI);

  test.each([
    ["1.2D+1.6L+1.0E", 10, 800],
    ["1.0E+1.2d", 10, 480],
    ["0,9*D − 1,4 E", -14, 360],
    ["1.1(D+L-0.3(E+Sismo-X 2))", -4.29, 660],
    ["-E+D+D", -10, 800],
    ["D+-0.5E", -5, 400],
  ])("%s is solved in second order by itself", async (text, H, P) => {
    const { N, Mi } = await forces(frame, `combinacion=${text}`);
    expect(N).toBeNear(P, EXACT);
    expect(Mi).toBeNear(-Math.sign(H) * moment(H, P), EXACT);
  });

  test("without one, all rows add up", async () => {
    expect((await forces(frame)).Mmax).toBeNear(moment(13, 600), EXACT);
  });

  test("a member's own w enters as it is, unless it has a case", async () => {
    const loads = [{ caso: "L", barra: "m", w: 2 }];
    const largest = async (member, text) => (await forces(beam(loads, member), `combinacion=${text}`)).Mmax;
    expect(await largest({ w: 8 }, "1.6L")).toBeNear((11.2 * L * L) / 8, EXACT);
    expect(await largest({ w: 8, caso: "D" }, "1.2D+1.6L")).toBeNear((12.8 * L * L) / 8, EXACT);
    expect(await largest({ w: 8, caso: "D" }, "L")).toBeNear((2 * L * L) / 8, EXACT);
  });

  test("collapse takes a combination, and spread loads by case", async () => {
    const loads = [
      { caso: "D", barra: "m", w: 2 },
      { caso: "L", barra: "m", a: 2, Fy: -9 },
    ];
    const factor = await value("MARCO_COLAPSO", ...beam(loads, { Mp: 100 }), "combinacion=1.4D");
    expect(factor).toBeNear(800 / (2.8 * L * L), 1e-6);
  });

  test("the envelope holds the extremes, and names their combinations", async () => {
    const [row] = await rows("MARCO_ENVOLVENTE", ...frame, [["1.2D+1.6L"], [""], ["1.2D+L+E"], ["0.9D-E"]]);
    expect(row).toMatchObject({ comb_Nmax: "1.2D+1.6L", comb_Nmin: "0.9D-E", comb_Mmax: "1.2D+L+E" });
    const expected = {
      Nmax: 800,
      Nmin: 360,
      Vmax: 10,
      Mi_max: moment(10, 360),
      Mi_min: -moment(10, 680),
      N_con_Mmax: 680,
    };
    for (const [key, each] of Object.entries(expected)) expect(row[key]).toBeNear(each, EXACT);
    expect(await value("MARCO_ENVOLVENTE", ...frame, "D | 9D")).toEqual(
      noAnswer(/Combinación "9D".*inestable/),
    );
  });

  const portal = [
    spill("GENERAR_NUDOS", "2*4", 6),
    spill("GENERAR_BARRAS", "2*4", 6, "E=25e6; b=0.4; h=0.4", "E=25e6; b=0.3; h=0.6"),
    grid([
      { caso: "D", barra: "V1-1", w: 30 },
      { caso: "D", barra: "V2-1", w: 20 },
      { caso: "L", barra: "V1-1", a: 2, Fy: -90 },
      { caso: "U", barra: "V2-1", w: -20 },
      { caso: "U", barra: "V2-1", a: 4.5, Fy: -40 },
      { caso: "E", nudo: 5, Fx: 40 },
    ]),
  ];
  const texts = ["1.4D", "1.2D+1.6L", "D+U-E", "1.2D+L+E"];

  test("sharing a set-up changes no result", async () => {
    const each = await Promise.all(
      texts.map((text) => rows("MARCO_FUERZAS", ...portal, `combinacion=${text}`)),
    );
    (await rows("MARCO_ENVOLVENTE", ...portal, texts.join("|"))).forEach(({ Mmax, Mj_min }, n) => {
      expect(Mmax).toBeNear(Math.max(...each.map((table) => table[n].Mmax)), EXACT);
      expect(Mj_min).toBeNear(Math.min(...each.map((table) => table[n].Mj)), EXACT);
    });
  });

  test("MARCO_COLUMNAS gives COLUMNAS both parts of each combination", async () => {
    const table = await spill(
      "MARCO_COLUMNAS",
      ...portal,
      "SI",
      `fc=28; betad=0.6; combinacion=${texts.join("|")}`,
    );
    expect(records(table)).toHaveLength(16);
    for (const text of texts) {
      const whole = byId(await rows("MARCO_FUERZAS", ...portal, `orden=1; combinacion=${text}`), "barra");
      for (const { id, Pu, M1, M1s } of records(table).filter(({ combinacion }) => combinacion === text)) {
        expect(Pu).toBeNear(whole[id].N, EXACT);
        expect(M1 + M1s).toBeNear(whole[id].Mi, EXACT);
        if (text === "1.4D") expect(M1s).toBeCloseTo(0, 8);
      }
    }
    const checked = await rows("COLUMNAS", table, "ACI-318-19", "SI");
    expect(checked.map(({ Mc }) => Mc > 0)).toEqual(Array(16).fill(true));
  });
});

test("ψ counts a spring as the beams that resist alike, and a column with a side load gets no end moments", async () => {
  const frame = cantilever(
    [{ nudo: 2, Fx: 1, Fy: -100 }],
    { wx: 2 },
    { apoyo: "articulado", kr: (3 * EI) / L },
  );
  const [row] = await rows("MARCO_COLUMNAS", ...frame, "SI");
  expect(row).toMatchObject({
    psiA: expect.closeTo(2, 9),
    M1: "",
    nota: expect.stringMatching(/transversales/),
  });
});

test("where empty cells arrive as 0, nodal and member loads still share a table", async () => {
  const frame = beam([
    { nudo: 2, Fx: -100 },
    { barra: "m", a: 2, Fy: -30 },
    { barra: "m", w: 3 },
  ]);
  const zeros = frame.map((table) => table.map((row) => row.map((cell) => cell ?? 0)));
  expect(await forces(zeros)).toEqual(await forces(frame));
});

test("the new columns take units", async () => {
  const [{ ux }] = (
    await rows(
      "MARCO_DESPLAZAMIENTOS",
      [
        ["nudo", "x (m)", "y (m)", "apoyo", "kr (kN·m/rad)", "dx (mm)"],
        [1, 0, 0, "xy", 3e4, 7],
        [2, 0, L, "", "", ""],
      ],
      [
        ["barra", "i", "j", "E (GPa)", "A (cm2)", "I (cm4)", "GAv (MN)"],
        [1, 1, 2, 200, 100, 1e4, 20],
      ],
      [
        ["barra", "a (cm)", "Fx (kN)"],
        [1, 500, 10],
      ],
    )
  ).slice(1);
  expect(ux).toBeNear(0.007 + (10 * L ** 3) / (3 * EI) + (10 * L * L) / 3e4 + (10 * L) / 2e4, EXACT);
});

test("GENERAR_BARRAS converts sections that state units", () => {
  const section = [
    ["E (MPa)", "b (cm)", "h (mm)", "w (kgf/m)", "Mp (kN·m)"],
    [25000, 30, 600, 1000, 90],
  ];
  const beamOf = (units) => records(spill("GENERAR_BARRAS", 3, 6, "E=1; b=1; h=1", section, units)).at(-1);
  expect(beamOf("SI")).toMatchObject({
    E: 25e6,
    A: 0.18,
    I: 0.0054,
    w: 9.80665,
    Mp: 90,
    Py: "",
    b: 0.3,
    h: 0.6,
  });
  expect(beamOf("MKS")).toMatchObject({ E: expect.closeTo(25e6 / 9.80665, 6), w: 1 });
  expect(spill("GENERAR_BARRAS", 3, 6, section, section)).toEqual([[invalid(/unidades/)]]);
  const bare = [
    ["E (MPa)", "b (cm)", "h"],
    [25000, 30, 60],
  ];
  expect(spill("GENERAR_BARRAS", 3, 6, bare, section, "SI")).toEqual([[invalid(/columnas.*h/)]]);
});

describe("refusals", () => {
  const dead = [{ caso: "D", nudo: 2, Fy: -1 }];
  test.each([
    [cantilever(dead), "combinacion=1.2D+1.6L", /caso "L".*Los casos son: D/],
    [cantilever([{ nudo: 2, Fy: -1 }]), "combinacion=D", /caso "D".*columna caso/],
    [cantilever([...dead, { nudo: 2, Fx: 1 }]), "combinacion=D", /fila 3: Falta caso/],
    ...["1.2D+", "1.2(D", "D)", "D*1.2", "1.2D,1.6D", "1.2"].map((text) => [
      cantilever(dead),
      `combinacion=${text}`,
      /no se entiende/,
    ]),
    [cantilever(dead), "combinacion=D|2D", /MARCO_ENVOLVENTE/],
    [cantilever([{ barra: "z", w: 1 }]), "", /barra = "z" no está/],
    [cantilever([{ barra: "m", Fy: 1 }]), "", /Falta a/],
    [cantilever([{ barra: "m", a: 5.1, Fy: 1 }]), "", /fuera de la barra/],
    [cantilever([{ barra: "m", a: 2, w: 1 }]), "", /toda la barra/],
    [cantilever([{ barra: "m", nudo: 2, a: 1, Fy: 1 }]), "", /no los dos/],
    [cantilever([{ nudo: 2, w: 1 }]), "", /dé barra/],
    [cantilever([{ Fy: 1 }]), "", /Falta nudo/],
    [cantilever([], { rigido_i: 3, rigido_j: 2 }), "", /menor que su longitud/],
    [cantilever([], { GAv: -1 }), "", /GAv/],
    [cantilever([], {}, { kr: 5 }), "", /kr no trabajaría/],
    [cantilever([], {}, { apoyo: "yr", dx: 0.1 }), "", /no sujeta x/],
  ])("case %#", async (frame, options, message) => {
    expect(await value("MARCO_FUERZAS", ...frame, options)).toEqual(invalid(message));
  });

  test("a second table of loads in the range is not passed over", async () => {
    const [nudos, barras] = cantilever([]);
    const cargas = [
      ["nudo", "Fx", ""],
      [2, 1, ""],
      ["nudo", "Fx", "Fy"],
      [2, 0, -1],
    ];
    expect(await value("MARCO_FUERZAS", nudos, barras, cargas)).toEqual(invalid(/cargas/));
    expect(
      await value("MARCO_FUERZAS", nudos, barras, [
        ["Fx", "Fy"],
        [1, 1],
      ]),
    ).toEqual(invalid(/nudo/));
  });

  const push = { nudo: 2, Fx: 10, Fy: -100 };
  const plastic = (loads, member, base) => cantilever([push, ...loads], { Mp: 100, ...member }, base);
  test.each([
    [/resortes/, plastic([], {}, { apoyo: "xy", kr: 1e4 })],
    [/impuestos dx/, plastic([], {}, { dx: 0.01 })],
    [/impuestos dy/, plastic([], {}, { dy: 0.01 })],
    [/puntuales/, plastic([{ barra: "m", a: 2, Fx: 5 }], {})],
    [/wx/, plastic([], { wx: 2 })],
    [/GAv/, plastic([], { GAv: 1e5 })],
    [/rigido_i/, plastic([], { rigido_i: 1 })],
  ])("collapse and the storey methods name what they would leave out: %s", async (message, frame) => {
    for (const name of ["MARCO_COLAPSO", "MARCO_METODOS"])
      expect(await value(name, ...frame)).toEqual(noAnswer(message));
  });
});
