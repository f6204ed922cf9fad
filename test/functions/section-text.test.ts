// Section text that users have stored. Cases may be added here, and none changed.
import { esb, invalid } from "../support/functions";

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
