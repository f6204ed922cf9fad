// Section text that users have stored. Cases may be added here, and none changed.
import { esb, invalid, records, spill } from "../support/functions";

describe("section text, format 1", () => {
  // The moments are those of the directrix study's two columns, worked independently.
  test.each([
    [
      "RECT; b=40; h=40; rec=4; As=15.707963267949; Asp=15.707963267949; fc=240; fy=4200; Es=2000000; unidades=MKS",
      104.04,
      5,
      "30.7601",
    ],
    ["TUBO; b=20; h=30; t=1.2; fc=280; fy=3500; Es=2000000; unidades=MKS", 13.729, 12.75, "36.7506"],
    ["tubo ; unidades = mks; FY=3500; f'c=280; t=1,2; h=30; b=20;", 13.729, 12.75, "36.7506"],
  ])("%s keeps its meaning", (text, N, Le, M1) => expect(esb("DIRECTRIZ_MU", text, N, Le, 0)).toRoundTo(M1));

  test("states the user's own numbers and the Es in force", () => {
    expect(esb("SECCION_RECT", 16.1, 17, 2.5, 4, 0, 5, 60, "us")).toBe(
      "RECT; b=16.1; h=17; rec=2.5; As=4; Asp=0; fc=5; fy=60; Es=29000; unidades=US",
    );
    expect(esb("SECCION_TUBO", 200, 300, 0.1 + 11.2, 28, 350, "SI", "Es=210000")).toBe(
      "TUBO; b=200; h=300; t=11.3; fc=28; fy=350; Es=210000; unidades=SI",
    );
  });

  test.each([
    [40, /seccion = 40/],
    ["OVAL; D=40", /seccion = "OVAL/],
    ["TUBO; b=20; h=30; t=1.2; fc=280; fy=3500", /Falta unidades/],
    ["TUBO; b=20; h=30; fc=280; fy=3500; unidades=MKS", /Falta t/],
    ["TUBO; b=20; h=30; t=1.2; rec=4; fc=280; fy=3500; unidades=MKS", /no admite la clave "rec"/],
    [
      "RECT; b=40; h=40; rec=20; As=9; Asp=9; fc=240; fy=4200; unidades=MKS",
      /rec = 20 cm debe ser menor que h\/2/,
    ],
    ["RECT; b=40; h=40; rec=4; As=0; Asp=0; fc=240; fy=4200; unidades=MKS", /As \+ Asp = 0/],
    ["RECT; b=40; h=40; rec=4; As=15,708; Asp=9; fc=240; fy=4200; unidades=MKS", /miles o decimal/],
  ])("%j is refused", (text, message) => expect(esb("DIRECTRIZ_MU", text, 10, 5)).toEqual(invalid(message)));
});

describe("sections with bars, and round ones", () => {
  const steel = (name, ...args) =>
    records(spill("MEMORIA", name, ...args)).find(({ simbolo }) => simbolo === "Ast").valor;

  test.each([
    ["#8", "US", 0.79],
    ["# 10", "US", 1.27],
    ["#2.5", "US", (Math.PI / 4) * (5 / 16) ** 2],
    ["25,4 MM", "US", Math.PI / 4],
    [0.6, "US", 0.6],
    ["0.6", "US", 0.6],
  ])("the bar %j has its area", (bar, units, area) => {
    expect(steel("SECCION_BARRAS", 20, 24, 2.5, 3, 4, bar, 4, 60, units)).toBeNear(10 * area, 1e-12);
  });

  // With two bars on each side face, all the steel is in the two layers of the directrix study's column.
  test.each([
    "BARRAS; b=40; h=40; rec=4; nb=5; nh=2; barra=20mm; fc=240; fy=4200; Es=2000000; unidades=MKS",
    "BARRAS; b=40; h=40; rec=4; nb=5; nh=2; barra=3.14159265; fc=240; fy=4200; transversal=zuncho; descontar=no; unidades=MKS",
    "barras; unidades=mks; barra=20 mm; nh=2; nb=5; b=40; h=40; rec=4; fc=240; fy=4200",
  ])("%s keeps its meaning", (text) => expect(esb("DIRECTRIZ_MU", text, 104.04, 5, 0)).toRoundTo("30.7601"));

  const [bar, wall] = [Math.PI * 100, Math.PI * 8 * 292];
  test.each([
    [
      "CIRC; D=500; rec=50; n=8; barra=20mm; fc=28; fy=420; Es=200000; unidades=SI",
      Math.PI * 250 ** 2,
      8 * bar,
    ],
    [
      "CIRC; D=500; rec=50; n=8; barra=20mm; fc=28; fy=420; Es=200000; descontar=si; unidades=SI",
      Math.PI * 250 ** 2 - 8 * bar,
      8 * bar,
    ],
    ["TUBO_CIRC; D=300; t=8; fc=28; fy=420; Es=200000; unidades=SI", Math.PI * 142 ** 2, wall],
  ])("%s keeps its squash load", (text, Ac, Ast) => {
    const { valor } = records(spill("MEMORIA", "DIRECTRIZ_MU", text, 0, 3)).find(
      ({ simbolo }) => simbolo === "N0",
    );
    expect(valor).toBeNear((0.85 * 28 * Ac + 420 * Ast) / 1000, 1e-12);
  });

  test("options enter the text only when given", () => {
    expect(esb("SECCION_RECT", 40, 40, 4, 9, 9, 240, 4200, "MKS", "descontar=sí; transversal=ties")).toBe(
      "RECT; b=40; h=40; rec=4; As=9; Asp=9; fc=240; fy=4200; Es=2000000; transversal=estribos; descontar=si; unidades=MKS",
    );
  });

  test.each([
    [["SECCION_BARRAS", 30, 30, 5, 9, 2, "#8", 250, 4200, "MKS"], /no caben.* nb /],
    [["SECCION_BARRAS", 30, 30, 5, 2, 9, "#8", 250, 4200, "MKS"], /no caben.* nh /],
    [["SECCION_BARRAS", 30, 30, 1, 2, 2, "#8", 250, 4200, "MKS"], /no caben.* rec /],
    [["SECCION_BARRAS", 20, 60, 10, 2, 2, "#8", 250, 4200, "MKS"], /lado menor/],
    [["SECCION_BARRAS", 30, 30, 5, 2.5, 2, "#8", 250, 4200, "MKS"], /nb = 2.5 .* entero/],
    [["SECCION_BARRAS", 300, 300, 50, 3, 3, 20, 25, 420, "SI"], /barra = 20 /],
    [["SECCION_CIRC", 30, 5, 25, "#8", 250, 4200, "MKS"], /no caben/],
    [["SECCION_CIRC", 30, 5, 3, "#8", 250, 4200, "MKS"], /n = 3/],
    [["SECCION_CIRC", 30, 5, 6, "#13", 250, 4200, "MKS"], /barra = "#13"/],
    [["SECCION_CIRC", 30, 5, 6, "200mm", 250, 4200, "MKS"], /barra = "200mm"/],
    [["SECCION_TUBO_CIRC", 30, 15, 250, 3500, "MKS"], /D\/2/],
    [["SECCION_TUBO_CIRC", 30, 1, 250, 3500, "MKS", "descontar=si"], /no admite/],
  ])("%j is refused", (call, message) => expect(esb(...call)).toEqual(invalid(message)));
});
