export const signatures = [
  "SECCION_POLIGONO(vertices, barras, fc, fy, unidades, [opciones])",
  "SECCION_L(b, h, tw, tf, rec, s, barra, fc, fy, unidades, [opciones])",
  "SECCION_T(b, h, tw, tf, rec, s, barra, fc, fy, unidades, [opciones])",
  "SECCION_CRUZ(b, h, tw, tf, rec, s, barra, fc, fy, unidades, [opciones])",
  "SECCION_HUECA(b, h, tw, tf, rec, s, barra, fc, fy, unidades, [opciones])",
  "CONTORNO_BIAXIAL(seccion, Pu, norma, [opciones])",
];

export const zeroMeansSomething = /^(Pu|opciones)$/;

const _ = undefined;
const walled = (word) =>
  `${word}; b=500; h=600; tw=200; tf=200; rec=50; s=600; barra=25mm; fc=28; fy=420; unidades=SI`;
const [L, T, HOLLOW] = ["L", "T", "HUECA"].map(walled);
const SKEW_BARS =
  "POLIGONO; vertices=0:0 400:0 400:400 0:400; barras=50:50:32mm 350:50:16mm 350:350:25mm 50:350:16mm; fc=28; fy=420; unidades=SI";
const column = (section, lu, Pu, moments, code, options) => [
  "COLUMNAS",
  [
    [
      ["id", "seccion", "lu", "luy", "k", "betad", "Pu", "M1", "M2", "M1y", "M2y"],
      ["C", section, lu, lu + 0.2, 1, 0.5, Pu, ...moments],
    ],
    code,
    "SI",
    options,
  ],
];

export const explained = [
  ["MOMENTO_RESISTENTE", [L, 300, "NSR-98"]],
  ["MOMENTO_NOMINAL", [T, 300, "ACI-318-19"]],
  ["CARGA_RESISTENTE", [L, -0.2, "EC2"]],
  ["RELACION_SECCION", [L, 900, -80, "ACI-318-19", -60, "relacion=radial"]],
  ["RELACION_SECCION", [HOLLOW, 900, -80, "NTC-2017", -60]],
  ["CONTORNO_BIAXIAL", [T, 500, "ACI-318-19", _, "#30"]],
  ["INTERACCION", [L, "ACI-318-19", "eje=y", "#12"]],
  ["DATO_SECCION", [L, "Isey"]],
  column(L, 5, 1200, [80, 100, 0, 0], "NTC-2017"),
  column(L, 5, 1200, [0, 0, 0, 0], "NTC-2017"),
  column(L, 5, 900, [50, 60, -30, 40], "EC2", "metodo=curvatura"),
  column(SKEW_BARS, 5, 1200, [0, 0, 0, 0], "EC2"),
  column(SKEW_BARS, 5, 1200, [0, 0, 0, 0], "NTC-2017"),
  column(T, 4, 900, [-50, 60, -30, 40], "ACI-318-19"),
];
