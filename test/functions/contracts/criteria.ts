export const signatures = [
  "THETA_EC8(Ptot, de, Vtot, h, q)",
  "FACTOR_AIJ(i, n, C10, beta_h, beta)",
  "NZ_REQUIERE(mu, [theta_max])",
  "NZ_FUERZAS(tabla)",
  "PRIESTLEY_THETA(P, dy, Fy, L)",
  "PRIESTLEY_RP(theta, [r0])",
  "PRIESTLEY_THETA_MAX(mu, [r0], [rp])",
  "PRIESTLEY_FY_MIN(P, L, dy, [du])",
  "PRIESTLEY_FUERZA(Mn, P, delta, L)",
  "VOLADIZO_FLECHA(F, P, L, EI, [M])",
  "VOLADIZO_GIRO(F, P, L, EI, [M])",
  "VOLADIZO_FLEXIBILIDAD(P, L, EI)",
  "VOLADIZO_RIGIDEZ(P, L, EI)",
  "MOMENTO_COMPLEMENTARIO(P, M, e2)",
  "FACTOR_REDUCCION(esbeltez)",
  "ACCION_EQUIVALENTE(accion, R)",
];

export const zeroMeansSomething = /^(P|Ptot|de|beta_h|theta|rp|delta|F|M|e2|accion)$/;

export const explained = [
  ["VOLADIZO_GIRO", [1, 0.0001, 1, 1, 2]],
  ["FACTOR_AIJ", [1, 5, 0.3, 0.5, 0.4]],
  ["PRIESTLEY_FY_MIN", [1000, 10, 0.05, 0.4]],
  ["MOMENTO_COMPLEMENTARIO", [100, -8, 0.03]],
];
