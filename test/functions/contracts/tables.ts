export const signatures = ["NUMERO(valor, [decimal])"];

export const zeroMeansSomething = /^valor$/;

export const explained = [];
