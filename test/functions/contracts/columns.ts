const TUBE = "TUBO; b=200; h=300; t=12; fc=28; fy=350; unidades=SI";

export const signatures = [
  "SECCION_RECT(b, h, rec, As, Asp, fc, fy, unidades, [opciones])",
  "SECCION_TUBO(b, h, t, fc, fy, unidades, [opciones])",
  "SECCION_BARRAS(b, h, rec, nb, nh, barra, fc, fy, unidades, [opciones])",
  "SECCION_CIRC(D, rec, n, barra, fc, fy, unidades, [opciones])",
  "SECCION_TUBO_CIRC(D, t, fc, fy, unidades, [opciones])",
  "DIRECTRIZ_MU(seccion, N, Le, [ea], [opciones])",
  "DIRECTRIZ(seccion, N, Le, [ea], [opciones])",
];

export const zeroMeansSomething = /^(N|ea|Asp?|opciones)$/;

export const explained = [["DIRECTRIZ_MU", [TUBE, 900, 7]]];
