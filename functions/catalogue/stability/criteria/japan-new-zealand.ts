import { ec8 } from "../../../../src/codes/editions/seismic";
import { Ledger } from "../../../../src/ledger";
import {
  dynamicFactor,
  equivalentForces,
  needsPDelta,
  NEW_ZEALAND,
  type Floor,
} from "../../../../src/stability/criteria/japan-new-zealand";
import { stabilityIndex } from "../../../../src/stability/storey";
import { chosenRow } from "../../../audit/row";
import { badInput, quoted } from "../../../boundary/cells";
import { scalarFunction, tableFunction } from "../../../boundary/define";
import { optional, refuse } from "../../../boundary/parameter";
import {
  ANY_SIGN,
  between,
  COMPRESSION,
  NOT_NEGATIVE,
  POSITIVE,
  quantity,
} from "../../../boundary/quantities";
import { CONSISTENT } from "../../../boundary/units";
import { aliased, table } from "../../../tables/table";
import { OUTCOME_WORDS } from "../../../texts/results";
import { STATUS } from "../../../texts/status";
import { blankResult, failureOf, id, labelsOf, Row, shown, type Failure } from "../../table-rows";
import { wholeNumber } from "../../shared-arguments";

const THETA_EC8 = scalarFunction({
  name: "THETA_EC8",
  group: "criteria",
  summary: {
    es: "Coeficiente de sensibilidad θ del Eurocódigo 8, Ptot·q·de/(Vtot·h).",
    en: "Eurocode 8's sensitivity coefficient θ, Ptot·q·de/(Vtot·h).",
  },
  notes: {
    es: 'DELTA_S_NORMA(θ, "EC8") da el factor, con los límites de 0.1, 0.2 y 0.3.',
    en: 'DELTA_S_NORMA(θ, "EC8") gives the factor, with the limits of 0.1, 0.2 and 0.3.',
  },
  clause: ec8.storey.clause,
  parameters: {
    Ptot: quantity("force", COMPRESSION, {
      es: "Carga de gravedad sobre el entrepiso, en unidades consistentes.",
      en: "Gravity load on the storey, in consistent units.",
    }),
    de: quantity("length", NOT_NEGATIVE, {
      es: "Desplazamiento relativo del análisis elástico.",
      en: "Storey drift from the elastic analysis.",
    }),
    Vtot: quantity("force", POSITIVE, { es: "Cortante sísmico del entrepiso.", en: "Seismic storey shear." }),
    h: quantity("length", POSITIVE, { es: "Altura del entrepiso.", en: "Storey height." }),
    q: quantity("none", between(1, 10), { es: "Factor de comportamiento.", en: "Behaviour factor." }),
  },
  example: { args: [9000, 0.01, 600, 3, 3], gives: 0.15 },
  compute: ({ Ptot, de, Vtot, h, q }, { trace }) =>
    stabilityIndex(Ptot, de, Vtot, h, q, Ledger.on(trace)?.citing(ec8.storey.clause)),
});

const FACTOR_AIJ = scalarFunction({
  name: "FACTOR_AIJ",
  group: "criteria",
  summary: {
    es: "Factor de amplificación dinámica ω de la AIJ, para columnas o muros.",
    en: "AIJ's dynamic magnification factor ω, for columns or walls.",
  },
  notes: {
    es: "Cubre los modos superiores en el diseño por capacidad; no sustituye a δs.",
    en: "It allows for higher modes in capacity design; it does not stand for δs.",
  },
  clause: "AIJ 1994; Tesis de esbeltez, 2.3 e",
  parameters: {
    i: wholeNumber(1, 200, {
      es: "Número del entrepiso, desde la base.",
      en: "Number of the storey, from the base.",
    }),
    n: wholeNumber(1, 200, { es: "Total de entrepisos.", en: "Number of storeys." }),
    C10: quantity("none", between(0.01, 2), {
      es: "Coeficiente de cortante basal del mecanismo.",
      en: "Base shear coefficient of the mechanism.",
    }),
    beta_h: quantity("none", between(0, 1), {
      es: "Parte del cortante que toman los miembros en el modo superior.",
      en: "The members' share of the shear in the higher mode.",
    }),
    beta: quantity("none", between(0.001, 1), {
      es: "La que toman en el modo fundamental.",
      en: "Their share in the first mode.",
    }),
  },
  example: { args: [8, 10, 0.25, 1, 1], gives: 1.5 },
  compute({ i, n, C10, beta_h, beta }, { trace }) {
    if (i > n)
      throw refuse("i", i, { es: `No puede pasar de n = ${n}.`, en: `It cannot be more than n = ${n}.` });
    return dynamicFactor(i, n, C10, beta_h, beta, trace);
  },
});

const NZ_REQUIERE = scalarFunction({
  name: "NZ_REQUIERE",
  group: "criteria",
  summary: {
    es: "Si el criterio de Nueva Zelanda pide considerar el efecto P-Δ.",
    en: "Whether New Zealand's criterion calls for the P-Δ effect.",
  },
  notes: {
    es: `Da "${OUTCOME_WORDS.pDeltaNeeded}" si la ductilidad pasa de 1.5 y theta_max falta o llega a 0.1; si no, "${OUTCOME_WORDS.pDeltaNotNeeded}".`,
    en: `It gives "${OUTCOME_WORDS.pDeltaNeeded}" when the ductility is past 1.5 and theta_max is missing or reaches 0.1; otherwise "${OUTCOME_WORDS.pDeltaNotNeeded}".`,
  },
  clause: NEW_ZEALAND,
  parameters: {
    mu: quantity("none", between(1, 20), {
      es: "Ductilidad de la estructura.",
      en: "Ductility of the structure.",
    }),
    theta_max: optional(
      quantity("none", POSITIVE, {
        es: "El mayor W·Δu/(V·h) de los entrepisos, con la deriva última y la resistencia.",
        en: "The storeys' largest W·Δu/(V·h), with the ultimate drift and the strength.",
      }),
    ),
  },
  example: { args: [3, 0.15], gives: "considerar P-delta" },
  compute: ({ mu, theta_max }, { trace }) => OUTCOME_WORDS[needsPDelta(mu, theta_max, trace)],
});

const FLOORS = {
  id: aliased(id, "nivel", "piso", "level", "floor"),
  z: aliased(
    quantity("length", POSITIVE, {
      es: "Altura del nivel sobre la base.",
      en: "Height of the floor above the base.",
    }),
    "elevacion",
    "elevation",
  ),
  W: aliased(
    quantity("force", POSITIVE, { es: "Peso del nivel.", en: "Weight of the floor." }),
    "peso",
    "weight",
  ),
  u: aliased(
    quantity("length", ANY_SIGN, {
      es: "Su desplazamiento lateral último.",
      en: "Its ultimate lateral displacement.",
    }),
    "desplazamiento",
    "displacement",
  ),
};

const HEADERS = ["id", "P", "deriva", "V", "F", "estado", "nota"];

const NZ_FUERZAS = tableFunction({
  name: "NZ_FUERZAS",
  group: "criteria",
  summary: {
    es: "Fuerzas laterales equivalentes al efecto P-Δ, nivel por nivel, como las añade Nueva Zelanda.",
    en: "The lateral forces equivalent to P-Δ, floor by floor, as New Zealand adds them.",
  },
  notes: {
    es: `Da ${HEADERS.join(", ")}, en unidades consistentes. Cada nivel depende de los demás, así que un dato malo los deja a todos sin números. No incluye el factor β de NZS 1170.5 ni el análisis de empuje.`,
    en: `It gives ${HEADERS.join(", ")}, in consistent units. Each floor depends on the others, so one bad value leaves all without numbers. It includes neither NZS 1170.5's factor β nor the push-over.`,
  },
  clause: NEW_ZEALAND,
  parameters: {
    tabla: table(FLOORS, {
      es: "Tabla con encabezados y una fila por nivel, en cualquier orden.",
      en: "A table with headers, and a row for each floor, in any order.",
    }),
  },
  example: {
    args: [
      [
        ["id", "z", "W", "u"],
        ["N2", 6, 300, 0.1],
        ["N1", 3, 400, 0.06],
      ],
    ],
    gives: 10,
  },
  compute({ tabla }, { trace, row: asked }) {
    const indices = Array.from({ length: tabla.size }, (_, index) => index).filter(
      (index) => !tabla.isBlank(index),
    );
    const labelOf = (index: number): ReturnType<typeof shown> => shown(tabla.cell(index, "id"));
    const heights = new Set<number>();
    const failures = new Map<number, Failure>();
    const floors = indices.flatMap((index): Floor[] => {
      const row = new Row(tabla, index, CONSISTENT);
      try {
        const floor = { z: row.need("z"), W: row.need("W"), u: row.need("u") };
        if (heights.size === heights.add(floor.z).size)
          throw badInput({
            es: `Se repite z = ${quoted(floor.z)}.`,
            en: `z = ${quoted(floor.z)} is repeated.`,
          });
        return [floor];
      } catch (error) {
        if (trace) throw error;
        failures.set(index, failureOf(error, CONSISTENT));
        return [];
      }
    });

    const rows = blankResult(HEADERS, tabla.size);
    const [spoilt] = failures.keys();
    if (spoilt !== undefined) {
      for (const index of indices) {
        const own = failures.get(index);
        rows[index + 1] = [
          labelOf(index),
          "",
          "",
          "",
          "",
          STATUS[own?.status ?? "incomplete"],
          own?.note.es ?? `Depende del nivel ${quoted(labelOf(spoilt))}, que tiene un dato malo.`,
        ];
      }
      return { table: rows, governing: "" };
    }
    const forces = equivalentForces(floors);
    forces.forEach(({ P, drift, V, F }, at) => {
      const index = indices[at] ?? 0;
      rows[index + 1] = [labelOf(index), P, drift, V, F, STATUS.computed, NEW_ZEALAND];
    });
    const largest = forces.reduce(
      (top, { F }, at) => (Math.abs(F) > Math.abs(forces[top]?.F ?? 0) ? at : top),
      0,
    );
    const traced = asked === undefined ? largest : indices.indexOf(chosenRow(asked, labelsOf(tabla, "id")));
    if (trace) equivalentForces(floors, traced, trace);
    return { table: rows, governing: forces[traced]?.F ?? "" };
  },
});

export const ABROAD_FUNCTIONS = [THETA_EC8, FACTOR_AIJ, NZ_REQUIERE, NZ_FUERZAS];
