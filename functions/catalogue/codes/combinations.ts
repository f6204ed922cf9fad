import {
  combinationsOf,
  LOAD_CASES,
  type Combination,
  type LoadCase,
  type LoadFactors,
} from "../../../src/codes/combinations";
import type { ColumnCode } from "../../../src/codes/design-code";
import { FactoredActions, type Plane, type ServiceLoads } from "../../../src/codes/factored-actions";
import type { Ledger } from "../../../src/ledger";
import { chosenRow } from "../../audit/row";
import { badInput, type Literal } from "../../boundary/cells";
import { choice, flag, requiredUnits } from "../../boundary/choices";
import { longTableFunction } from "../../boundary/define";
import { formatNumber } from "../../boundary/numbers";
import { options } from "../../boundary/options";
import { optional, withDefault, type Parameter, type Values } from "../../boundary/parameter";
import { between, quantity } from "../../boundary/quantities";
import type { Text } from "../../language";
import { MAX_TABLE_ROWS } from "../../tables/rows";
import { table } from "../../tables/table";
import { STATUS } from "../../texts/status";
import { columnCode, inapplicable } from "../shared-arguments";
import { GEOMETRY_COLUMNS } from "./column-inputs";
import { BAR_KEYS, readsBars } from "./read-column";
import { eachRow, failureOf, NOT_COMBINED, Row, shown } from "../table-rows";
import {
  CASE_KEYS,
  keysOfPlane,
  readServiceLoads,
  SERVICE_INPUTS,
  STOREY_KEYS,
  type LoadKey,
  type ServiceRow,
} from "./service-loads";
import { withoutUnknownLoads } from "./unknown-loads";

export { SERVICE_INPUTS };

/** A factored action that COLUMNAS reads. */
interface Action {
  readonly header: string;
  readonly dimension: "force" | "moment";
  /** The result has the column when the table has any of these. */
  readonly from: readonly LoadKey[];
  of(factored: FactoredActions, symbol: string): number | undefined;
}

function actionsIn(plane: Plane): Action[] {
  const suffix = plane === "x" ? "" : "y";
  const along = plane === "x" ? [CASE_KEYS.Wx, CASE_KEYS.Ex] : [CASE_KEYS.Wy, CASE_KEYS.Ey];
  const lateralAxial = along.flatMap((keys) => [keys.P, ...keysOfPlane(keys[plane])]);
  const lateral = [
    ...lateralAxial,
    ...(["Wx", "Wy", "Ex", "Ey"] as const).flatMap((load) => CASE_KEYS[load][plane].ends),
  ];
  const bending = [...lateralAxial, ...LOAD_CASES.flatMap((load) => keysOfPlane(CASE_KEYS[load][plane]))];
  const atEnds = (kind: "" | "s", from: LoadKey[], method: "gravityMoment" | "swayMoment"): Action[] =>
    ([0, 1] as const).map((end) => ({
      header: `M${end + 1}${kind}${suffix}`,
      dimension: "moment",
      from,
      of: (factored, symbol) => factored[method](symbol, plane, end),
    }));
  return [
    ...atEnds("", bending, "gravityMoment"),
    ...atEnds("s", lateral, "swayMoment"),
    {
      header: `Ps${suffix}`,
      dimension: "force",
      from: lateralAxial,
      of: (factored, symbol) => factored.lateralAxialLoad(symbol, plane),
    },
    {
      header: `Mclaro${suffix}`,
      dimension: "moment",
      from: LOAD_CASES.flatMap((load) => CASE_KEYS[load][plane].span ?? []),
      of: (factored, symbol) => factored.spanMoment(symbol, plane),
    },
  ];
}

const ACTIONS: readonly Action[] = [
  { header: "Pu", dimension: "force", from: ["PD"], of: (factored, symbol) => factored.axialLoad(symbol) },
  ...actionsIn("x"),
  ...actionsIn("y"),
  {
    header: "sumaPu",
    dimension: "force",
    from: STOREY_KEYS,
    of: (factored, symbol) => factored.storeyLoad(symbol),
  },
];

const share = (help: Text): Parameter<number> => quantity("none", between(0, 1), help);

const OPTIONS = {
  sostenida: withDefault(
    share({
      es: "Parte de la carga viva que es sostenida, para betad.",
      en: "Share of the live load that is sustained, for betad.",
    }),
    0,
  ),
  ortogonal: withDefault(
    share({
      es: "Parte del sismo de una dirección que actúa con la otra.",
      en: "Share of one direction's earthquake that acts with the other's.",
    }),
    0.3,
  ),
  espectro: optional(
    flag({
      es: "Si el sismo viene de un espectro: su carga axial y sus momentos toman sus signos por separado.",
      en: "Whether the earthquake comes from a spectrum: its axial load and its moments take their signs independently.",
    }),
  ),
  grupo: optional(
    choice(
      { A: "A", B: "B" },
      { es: "NTC: grupo de la edificación; B por omisión.", en: "NTC: the building's group; B by default." },
    ),
  ),
  psi2: optional(
    share({
      es: "EC2: ψ2 de la carga viva con sismo; 0.3 por omisión. NBR-6118: el ψ2 del uso, del que sale ψ0; 0.6 por omisión.",
      en: "EC2: ψ2 of the live load with an earthquake; 0.3 by default. NBR-6118: the ψ2 of the use, which gives ψ0; 0.6 by default.",
    }),
  ),
};

type Options = Values<typeof OPTIONS>;

function factorsOf({ combinations }: ColumnCode, { grupo, psi2 }: Options): readonly LoadFactors[] {
  const { factors, essential, withQuasiPermanent } = combinations;
  if (grupo && !essential) throw inapplicable("grupo");
  if (psi2 === undefined) return (grupo === "A" && essential) || factors;
  if (!withQuasiPermanent) throw inapplicable("psi2");
  return withQuasiPermanent(psi2);
}

/** As `0.9D+Ex-0.3Ey`, and from a spectrum `0.9D+E (P-)`. A lateral load in x alone is plain W or E. */
function nameOf({ factors, spectral }: Combination, cases: readonly LoadCase[]): string {
  const terms = LOAD_CASES.filter((load) => factors[load] !== 0).map((load) => {
    const factor = factors[load];
    const size = Math.abs(factor) === 1 ? "" : formatNumber(Math.abs(factor), 4);
    const isAlone = (load === "Wx" && !cases.includes("Wy")) || (load === "Ex" && !cases.includes("Ey"));
    return `${factor < 0 ? "-" : "+"}${size}${isAlone ? load.charAt(0) : load}`;
  });
  const name = terms.join("").slice(1);
  if (!spectral) return name;
  const { axial, across } = spectral;
  const signs = [axial > 0 ? "P+" : "P-", across.Ex < 0 && "-Mxy", across.Ey < 0 && "-Myx"];
  return `${name} (${signs.filter(Boolean).join(" ")})`;
}

type NamedCombination = readonly [name: string, combination: Combination];

/** Gives a row's combinations. They depend only on which loads it has, so each list is made once. */
function combiner(code: ColumnCode, given: Options): (loads: ServiceLoads) => readonly NamedCombination[] {
  const factors = factorsOf(code, given);
  const made = new Map<string, readonly NamedCombination[]>();
  return (loads) => {
    const cases = LOAD_CASES.filter((load) => loads[load]);
    const across = cases.filter((load) => loads[load]?.x.ends && loads[load].y.ends);
    const key = `${cases.join()};${across.join()}`;
    let list = made.get(key);
    if (!list) {
      const loading = {
        cases,
        orthogonal: given.ortogonal,
        spectrum: given.espectro ? { across } : undefined,
      };
      const combinations = combinationsOf(factors, code.combinations.favourableDead, loading);
      made.set(key, (list = combinations.map((one) => [nameOf(one, cases), one])));
    }
    return list;
  };
}

type GeometryKey = keyof typeof GEOMETRY_COLUMNS;

/** In the call's units, with no unit in its header. Words go on as they were typed. */
function passedOn(row: ServiceRow, key: GeometryKey): Literal {
  const [value, cell] = [row.find(key), shown(row.table.cell(row.index, key))];
  if (typeof value !== "number" || value === Infinity || (typeof cell === "number" && !row.table.unitOf(key)))
    return cell;
  return value === 0 && typeof cell === "string" && !/\d/.test(cell)
    ? cell
    : value / row.units[GEOMETRY_COLUMNS[key].dimension ?? "none"].scale;
}

export const COMBINACIONES = longTableFunction({
  name: "COMBINACIONES",
  group: "check",
  summary: {
    es: "Combina las cargas de servicio D, L, Lr, W y E de cada columna según una norma, y da la tabla que lee COLUMNAS.",
    en: "Combines each column's service loads D, L, Lr, W and E under a code, and gives the table that COLUMNAS reads.",
  },
  notes: {
    es: "Da una fila por combinación, también sin carga viva, con betad calculado si no se da. Con COLUMNAS_RIGE(COMBINACIONES(…), …) se obtiene la que rige. E es el sismo de diseño, ya reducido; su componente vertical y la redundancia deben ir incluidas en él. En ACI 318 desde 2014, CIRSOC-201-25 y NSR-10, W es el viento a nivel de resistencia: multiplique por 1.6 el de servicio. Rechaza otras columnas de cargas.",
    en: "It gives a row for each combination, with the live load absent too, and with betad worked out unless given. COLUMNAS_RIGE(COMBINACIONES(…), …) gives the governing one. E is the design earthquake, already reduced; any vertical component and redundancy factor must be in it. Under ACI 318 since 2014, CIRSOC-201-25 and NSR-10, W is the wind at strength level: multiply a service wind by 1.6. It refuses other columns of loads.",
  },
  clause: "ACI 318-19 5.3.1; NSR-98 B.2.4.2; NSR-10 B.2.4.2; NTC Criterios y Acciones 3.4; EN 1990 6.4.3",
  parameters: {
    tabla: withoutUnknownLoads(
      table(SERVICE_INPUTS, {
        es: "Tabla con encabezados y una fila por columna.",
        en: "A table with headers, and a row for each column.",
      }),
    ),
    norma: columnCode,
    unidades: requiredUnits,
    opciones: options(OPTIONS),
  },
  example: {
    args: [
      [
        ["id", "lu", "PD", "M1D", "M2D", "PL", "M1L", "M2L"],
        ["C1", 3, 100, 2, 4, 50, 1, 2],
      ],
      "NSR-98",
      "MKS",
    ],
    gives: 225,
  },
  *compute({ tabla, norma, opciones }, { units, trace, row: asked }) {
    const combine = combiner(norma, opciones);
    const { clause } = norma.combinations;
    const actions = ACTIONS.filter(({ from }) => from.some((key) => tabla.has(key)));
    const passed = tabla.keys.filter(
      (key): key is GeometryKey =>
        key !== "id" &&
        key in GEOMETRY_COLUMNS &&
        (readsBars(tabla) || !BAR_KEYS.includes(key)) &&
        !actions.some(({ header }) => header === key),
    );
    const headers = [
      "id",
      "combinacion",
      ...passed,
      ...actions.map(({ header }) => header),
      "betad",
      "estado",
      "nota",
    ];
    const rows: Literal[][] = [];
    const cellsOf = (
      row: ServiceRow,
      loads: ServiceLoads,
      combination: Combination,
      ledger?: Ledger,
    ): Literal[] => {
      const factored = new FactoredActions(loads, combination, clause, ledger);
      const cells = actions.map((action) => {
        const value = action.of(factored, action.header);
        return value === undefined ? "" : value / units[action.dimension].scale;
      });
      return [...cells, row.find("betad") ?? factored.sustainedRatio(opciones.sostenida)];
    };
    const sources: (readonly [ServiceRow, Combination] | { readonly error: unknown })[] = [];
    yield* eachRow(tabla, 200, (index) => {
      const row = new Row(tabla, index, units);
      const label = shown(tabla.cell(index, "id"));
      try {
        const loads = readServiceLoads(row);
        const geometry = passed.map((key) => passedOn(row, key));
        for (const [name, combination] of combine(loads)) {
          rows.push([label, name, ...geometry, ...cellsOf(row, loads, combination), STATUS.computed, clause]);
          if (trace) sources.push([row, combination]);
        }
      } catch (error) {
        const { status, note } = failureOf(error, units);
        // COLUMNAS passes combinacion on, so the reason reaches its result too.
        rows.push([
          label,
          NOT_COMBINED + note.es,
          ...headers.slice(4).map(() => ""),
          STATUS[status],
          note.es,
        ]);
        if (trace) sources.push({ error });
      }
      if (rows.length <= MAX_TABLE_ROWS) return;
      throw badInput({
        es: `Las combinaciones pasan de ${MAX_TABLE_ROWS} filas. Divida la tabla.`,
        en: `The combinations pass ${MAX_TABLE_ROWS} rows. Split the table.`,
      });
    });
    if (!trace) return { table: [headers, ...rows], governing: "" };

    const loads = rows.map((cells) => Number(cells[headers.indexOf("Pu")]));
    const index =
      asked === undefined
        ? loads.reduce((top, Pu, at) => (Pu > (loads[top] ?? 0) ? at : top), 0)
        : chosenRow(
            asked,
            rows.map(([label = ""]) => label),
          );
    const source = sources[index];
    if (source && "error" in source) throw source.error;
    if (source) {
      const [row, combination] = source;
      const ledger = row.ledger(trace);
      cellsOf(row, readServiceLoads(row, ledger), combination, ledger);
    }
    return { table: [], governing: loads[index] ?? "" };
  },
});
