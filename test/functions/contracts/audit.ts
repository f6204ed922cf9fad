export const signatures = [
  "MEMORIA(funcion, argumentos…)",
  "COLUMNAS_PASOS(tabla, norma, unidades, pasos, [opciones])",
];

export const zeroMeansSomething = /^opciones$/;

export const explained = [];
