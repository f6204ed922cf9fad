export const signatures = ["SECCION_POLIGONO(vertices, barras, fc, fy, unidades, [opciones])"];

export const zeroMeansSomething = /^opciones$/;

export const explained = [];
