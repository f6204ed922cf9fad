// What workbooks depend on. Lines may be added here, and none changed.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { DIST } from "../../scripts/built-functions";
import { esb, invalid } from "../support/functions";

const SIGNATURES = [
  "PSI(columnas, vigas)",
  "K_NTC(psiA, psiB)",
  "K_ARRIOSTRADO(psiA, psiB)",
  "K_DESPLAZABLE(psiA, psiB)",
  "ESBELTEZ(k, lu, r, [unidades])",
  "ESBELTEZ_LIMITE(M1, M2, norma, [desplazable])",
  "MODULO_EC(fc, norma, unidades, [opciones])",
  "RIGIDEZ_EI(Ec, Ig, betad, [Es], [Ise], [unidades])",
  "CARGA_CRITICA(EI, k, lu)",
  "FACTOR_CM(M1, M2, norma, [cargaTransversal])",
  "MOMENTO_MINIMO(Pu, h, norma, unidades)",
  "DELTA_NS(Pu, Pc, [Cm], [phiK])",
  "INDICE_ESTABILIDAD(sumaP, deriva, V, h, [factor])",
  "DELTA_S(indice)",
  "DELTA_S_PC(sumaPu, sumaPc, [phiK])",
  "CLASE_MARCO(h1, d, [unidades])",
  "DELTA_SIMPLE(h, b, h1, d, [unidades])",
  "SECCION_RECT(b, h, rec, As, Asp, fc, fy, unidades, [opciones])",
  "SECCION_TUBO(b, h, t, fc, fy, unidades, [opciones])",
  "DIRECTRIZ_MU(seccion, N, Le, [ea], [opciones])",
  "DIRECTRIZ(seccion, N, Le, [ea], [opciones])",
  "MEMORIA(funcion, argumentos…)",
];

const metadata = (file) => JSON.parse(readFileSync(join(DIST, file), "utf8"));

test.each(["functions.json", "functions.en.json"])(
  "%s declares the signatures, within Excel's rules",
  (file) => {
    const { functions, allowErrorForDataTypeAny } = metadata(file);
    const shown = ({ name, optional, repeating }) => (optional ? `[${name}]` : repeating ? `${name}…` : name);
    expect(
      functions.map(({ name, parameters }) => `${name}(${parameters.map(shown).join(", ")})`).sort(),
    ).toEqual([...SIGNATURES].sort());
    expect(allowErrorForDataTypeAny).toBe(true);
    for (const { id, name, parameters, result } of functions) {
      expect(id).toBe(name);
      expect(name).toMatch(/^(?![A-Z]{1,3}\d+$)[A-Z][A-Z\d_]{2,127}$/);
      for (const part of [...parameters, result])
        expect(part).toMatchObject({ type: "any", dimensionality: "matrix" });
    }
  },
);

test("every description is in both languages", () => {
  const descriptions = (file) =>
    metadata(file).functions.flatMap((declared) =>
      [declared, ...declared.parameters].map(({ description }) => description),
    );
  const english = descriptions("functions.en.json");
  expect(descriptions("functions.json").filter((text, i) => !text || text === english[i])).toEqual([]);
});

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
    ["CIRC; D=40", /seccion = "CIRC/],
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
