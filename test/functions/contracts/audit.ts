export const signatures = ["MEMORIA(funcion, argumentos…)"];

export const zeroMeansSomething = /^$/;

export const explained = [];
