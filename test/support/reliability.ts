import { records, spill } from "./functions";

export const rect = ({ b = 40, h = 90, rec = 4, As = 30.29, fc = 250, fy = 4200 } = {}) =>
  `RECT; b=${b}; h=${h}; rec=${rec}; As=${As}; Asp=${As}; fc=${fc}; fy=${fy}; unidades=MKS`;

export const rowsOf = async (name, ...args) => records(await spill(name, ...args));

export const firstCell = async (name, ...args) => (await spill(name, ...args))[0][0];

/** Statistics in which everything has its nominal value, but for these coefficients of variation. */
export const only = (covs = {}, distribution = "normal") => [
  ["variable", "sesgo", "cov", "distribucion"],
  ...["fc", "fy", "b", "h", "rec"].map((name) => [name, 1, covs[name] ?? 0, distribution]),
];

/** Cornell's index of a design by the study's eq. 3.7 and 6.9 to 6.12. It shares no code with src/. */
export function cornell({ Rd, media, desv, Rc }, FCM = 1.4, FCV = 1.4) {
  const S = Rd / (FCM * Rc + FCV * (1 - Rc));
  return (media - S) / Math.hypot(desv, S * Math.hypot(0.1, 0.1 * Rc, 0.18 * (1 - Rc)));
}

export const tableOf = (rows) => [Object.keys(rows[0]), ...rows.map(Object.values)];
