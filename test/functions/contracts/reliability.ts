const _ = undefined;
const RECT = "RECT; b=40; h=90; rec=4; As=30.29; Asp=30.29; fc=250; fy=4200; unidades=MKS";
const CIRC = "CIRC; D=500; rec=50; n=8; barra=490; fc=30; fy=420; unidades=SI";
const DESIGNS = [
  ["Rd", "media", "desv", "Rc", "peso"],
  [140, 200, 20, 0.4, 1],
  [140, 200, 20, 0.9, 3],
];
const CASES = [
  ["id", "seccion", "e", "lu", "k", "Rc"],
  ["C1", RECT, "intermedia", 13.5, 0.7, 0.6],
  ["C2", RECT, "flexion", 0, 1, 0.6],
];

export const signatures = [
  "BETA_CORNELL(mediaR, desvR, mediaS, desvS)",
  "PROB_FALLA(beta)",
  "BETA_PROB(prob)",
  "COV_CARGA(Rc, covAnalisis, covMuerta, covViva)",
  "RESISTENCIA_OBRA(fc, sigma, [control])",
  "DESVIACION_OBRA(sigma, [control])",
  "RESISTENCIA_DISENO(seccion, e, Le, betad, [opciones])",
  "RESISTENCIA_ESBELTA(seccion, e, Le)",
  "ESTADISTICAS([secciones], [estadisticas])",
  "SIMULACION(seccion, e, Le, [muestras], [semilla], [estadisticas], [opciones])",
  "SIMULACION_HISTOGRAMA(seccion, e, Le, [muestras], [semilla], [estadisticas], [opciones])",
  "BETA_DISENO(mediaR, desvR, Rd, Rc, [FCM], [FCV], [opciones])",
  "CASOS_ESTUDIO([secciones], [excentricidades], [esbelteces], [relaciones], [k])",
  "CONFIABILIDAD(casos, [muestras], [semilla], [estadisticas], [opciones])",
  "BETA_RESUMEN(tabla, por, [FCM], [FCV], [opciones])",
  "BETA_OBJETIVO(tabla, [opciones])",
  "CALIBRACION(tabla, [opciones])",
  "CALIBRACION_MALLA(tabla, [factoresCM], [factoresCV], [opciones])",
  "BETA_FORM(mediaR, desvR, Rd, Rc, [FCM], [FCV], [opciones])",
  "FORM_VARIABLES(variables, [muestras], [semilla])",
  "FORM_COLUMNA(seccion, e, Le, Rc, [muestras], [semilla], [estadisticas], [opciones])",
];

export const zeroMeansSomething =
  /^(desv[RS]|mediaS|beta|Rc|cov\w+|sigma|e|Le|betad|semilla|excentricidades|esbelteces|relaciones|opciones)$/;

export const explained = [
  ["RESISTENCIA_OBRA", [700, 50, "poco"]],
  ["RESISTENCIA_DISENO", [RECT, "balanceada", 12, 0.6]],
  ["RESISTENCIA_DISENO", [RECT, 0, 20, 0.6]],
  ["RESISTENCIA_DISENO", [RECT, "flexion", 12, 0.6]],
  ["RESISTENCIA_DISENO", [CIRC, "compresion", 6, 0.6, "emin=si"]],
  ["RESISTENCIA_ESBELTA", [RECT, "intermedia", 12]],
  ["RESISTENCIA_ESBELTA", [CIRC, "flexion", 6]],
  ["SIMULACION", [RECT, 0.3, 12, 200]],
  ["SIMULACION_HISTOGRAMA", [RECT, "flexion", 0, 200, _, _, _, "#3"]],
  ["CONFIABILIDAD", [CASES, 100, _, _, _, "C1"]],
  ["CONFIABILIDAD", [CASES, 100]],
  ["BETA_RESUMEN", [DESIGNS, "Rc", 1.3, 1.5, "indice=form", "#2"]],
  ["CALIBRACION", [DESIGNS, _, "malla"]],
  ["FORM_COLUMNA", [RECT, 0.3, 12, 0.5, 200, _, _, _, "viva"]],
];
