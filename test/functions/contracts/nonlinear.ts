const TUBE = "TUBO; b=200; h=300; t=12; fc=28; fy=350; unidades=SI";

export const signatures = [
  "SECCION_RECT(b, h, rec, As, Asp, fc, fy, unidades, [opciones])",
  "SECCION_TUBO(b, h, t, fc, fy, unidades, [opciones])",
  "SECCION_BARRAS(b, h, rec, nb, nh, barra, fc, fy, unidades, [opciones])",
  "SECCION_CIRC(D, rec, n, barra, fc, fy, unidades, [opciones])",
  "SECCION_TUBO_CIRC(D, t, fc, fy, unidades, [opciones])",
  "DIRECTRIZ_MU(seccion, N, Le, [ea], [opciones])",
  "DIRECTRIZ_MMIN(seccion, N, Le, [ea], [opciones])",
  "DIRECTRIZ_NU(seccion, e1, Le, [ea], [opciones])",
  "COLUMNA_BIAXIAL(seccion, N, M, My, Le, [Ley], [ea], [opciones])",
  "DIRECTRIZ_ESFUERZOS(seccion, N, Le, [ea], [profundidades], [opciones])",
  "MOMENTO_CURVATURA(seccion, N, [opciones])",
  "INTERACCION_ESBELTA(seccion, [esbelteces], [ea], [opciones])",
  "COLUMNA_DEFORMADA(seccion, N, Le, [ea], [opciones])",
  "COLUMNA_METODOS(seccion, N, Le, norma, [ea], [opciones])",
  "MATERIAL_TABLA(tabla, unidades)",
  "DIRECTRIZ(seccion, N, Le, [ea], [opciones])",
];

export const zeroMeansSomething = /^(N|My?|e1|ea|profundidades|esbelteces|Asp?|opciones)$/;

const CIRCLE = "CIRC; D=50; rec=5; n=7; barra=#8; fc=280; fy=4200; descontar=si; unidades=MKS";
const LOPSIDED = "RECT; b=300; h=300; rec=50; As=3000; Asp=200; fc=25; fy=420; unidades=SI";
const SLENDER = "RECT; b=300; h=500; rec=50; As=750; Asp=750; fc=30; fy=420; unidades=SI";
const TRIANGLE =
  "POLIGONO; vertices=-300:0 300:0 0:600; barras=-200:50:500 200:50:500 0:480:500; fc=30; fy=420; unidades=SI";
const _ = undefined;

export const explained = [
  [
    "DIRECTRIZ_MMIN",
    ["RECT; b=300; h=300; rec=50; As=200; Asp=3000; fc=25; fy=420; unidades=SI", 3000, 1, 0.005],
  ],
  [
    "DIRECTRIZ_MMIN",
    [
      "RECT; b=300; h=300; rec=50; As=200; Asp=3000; fc=25; fy=420; unidades=SI",
      2600,
      3,
      0.02,
      "extremos=0.9; metodo=mirza",
    ],
  ],
  ["COLUMNA_BIAXIAL", [TUBE, 900, 60, -30, 7, 4, _, "extremos=-0.5; extremosy=0.5; phi_ef=1"]],
  ["COLUMNA_BIAXIAL", [SLENDER, 450, 0, 0, 5]],
  ["DIRECTRIZ_ESFUERZOS", [TRIANGLE, 500, 4]],
  ["COLUMNA_BIAXIAL", [TRIANGLE, 500, 30, 20, 4]],
  ["DIRECTRIZ_MU", [TUBE, 900, 7]],
  ["DIRECTRIZ_MU", [TUBE, 900, 9, _, "metodo=mirza; concreto=ec2; extremos=0.5; endurecimiento=0.01"]],
  ["DIRECTRIZ_MU", [CIRCLE, 200, 9, _, "metodo=general; extremos=0.3; gamma_c=1.5; gamma_s=1.15; phi_ef=1"]],
  ["DIRECTRIZ_MU", [CIRCLE, 200, 4, _, "concreto=confinado; fl=20; ecu=0.015; extremos=-0.5"]],
  ["DIRECTRIZ_MU", [LOPSIDED, 100, 2, _, "extremos=-1"]],
  ["DIRECTRIZ_MU", [LOPSIDED, 900, 8, _, "extremos=-1"]],
  ["DIRECTRIZ_MU", [SLENDER, 450, 15, _, "extremos=-0.25"]],
  ["DIRECTRIZ_MU", [SLENDER, 450, 15, _, "extremos=0.99"]],
  ["DIRECTRIZ_NU", [SLENDER, 0.45, 15, _, "extremos=-0.25"]],
  ["DIRECTRIZ", [SLENDER, 450, 15, _, "extremos=-0.25", "#7"]],
  ["MOMENTO_CURVATURA", [LOPSIDED, -100]],
  ["DIRECTRIZ_NU", [LOPSIDED.replace("As=3000; Asp=200", "As=200; Asp=3000"), 0, 3]],
  ["DIRECTRIZ", [CIRCLE, 200, 6, _, "extremos=0.8", "#7"]],
  ["DIRECTRIZ", [CIRCLE, 200, 6, _, "metodo=general", "#7"]],
  ["MOMENTO_CURVATURA", [CIRCLE, 200, _, "#7"]],
  ["DIRECTRIZ_ESFUERZOS", [TUBE, 900, 7, _, _, _, "#9"]],
  ["INTERACCION_ESBELTA", [TUBE, 20, _, _, "#9"]],
  ["COLUMNA_DEFORMADA", [TUBE, 900, 7, _, "extremos=0", "#20"]],
  ...["seccion", "mirza", "norma nominal", "norma de diseño"].map((row) => [
    "COLUMNA_METODOS",
    [CIRCLE, 150, 5, "NTC-2017", _, _, row],
  ]),
];
