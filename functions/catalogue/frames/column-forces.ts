// A frame's columns as the table that COLUMNAS reads.
import { analyseUnder, firstOrder, sharedStructure } from "../../../src/frames/analysis";
import { combine, type Combination } from "../../../src/frames/load-cases";
import { HORIZONTAL_LOADS, lengthOf, type Frame } from "../../../src/frames/model";
import { forcesOf } from "../../../src/frames/results";
import type { Solution } from "../../../src/frames/solution";
import { traceCombination } from "../../../src/frames/steps/elastic";
import { recorder } from "../../../src/frames/steps/recorder";
import { psiOf, type Column } from "../../../src/frames/storeys/columns";
import { layoutOf } from "../../../src/frames/storeys/layout";
import { endMoments, floorsOf, withoutSway } from "../../../src/frames/storeys/split";
import { stiffnessesOf } from "../../../src/frames/storeys/stiffness";
import { indexOf } from "../../../src/frames/storeys/summary";
import { NoAnswer } from "../../../src/no-answer";
import { item, largestBy, maxOf, minOf } from "../../../src/numerics/lists";
import type { Work } from "../../../src/numerics/work";
import { isBlank, type Literal } from "../../boundary/cells";
import { requiredUnits } from "../../boundary/choices";
import { longTableFunction } from "../../boundary/define";
import { options } from "../../boundary/options";
import { optional } from "../../boundary/parameter";
import { POSITIVE, quantity } from "../../boundary/quantities";
import { CONSISTENT } from "../../boundary/units";
import { label, table } from "../../tables/table";
import { STATUS } from "../../texts/status";
import { behaviourFactor, sustainedRatio } from "../shared-arguments";
import { combinationList, inCombination } from "./combination";
import { eachRow } from "./each-row";
import { PORTAL } from "./examples";
import { desplome, effortFor } from "./options";
import { readModel } from "./read";
import { cellOf, refusalCells, rowToExplain } from "./result-rows";
import { psiCell, requireSoundDepths } from "./storeys";
import { cargas, MEMBER_COLUMNS, membersHelp, nudos, SIZE_COLUMNS } from "./tables";

const clause = "ACI 318-19 6.6.4.6.1; NTC-2004 1.4.2.2";

const HEADERS = ["id", "entrepiso", "seccion", "b", "h", "fc", "lu", "psiA", "psiB", "Pu", "M1", "M2", "M1s", "M2s", "Ps", "indice", "betad", "estado", "nota"]; // prettier-ignore
const LOADED_BETWEEN = "Tiene cargas transversales entre sus extremos: tome sus momentos de MARCO_FUERZAS.";

function axialOf({ structure, state }: Solution, member: number): number {
  return forcesOf(structure, state, member).N;
}

/** Tells a column with a force across it or a moment between its ends: its end moments do not describe it. */
function loadedBetween({ nodes, members, loads, pointLoads = [] }: Frame): (column: Column) => boolean {
  const bends = ({ Fx, M }: { Fx: number; M: number }): boolean => Fx !== 0 || M !== 0;
  const loadedNodes = new Set(loads.filter(bends).map(({ node }) => node));
  const loadedMembers = new Set<number>();
  for (const { member, a } of pointLoads.filter(bends)) {
    const loaded = item(members, member);
    if (a === 0) loadedNodes.add(loaded.i);
    else if (a === lengthOf(nodes, loaded)) loadedNodes.add(loaded.j);
    else loadedMembers.add(member);
  }
  return (column) =>
    column.members.some((member) => {
      const { i, j, wx } = item(members, member);
      if (wx || loadedMembers.has(member)) return true;
      return [i, j].some((node) => node !== column.start && node !== column.end && loadedNodes.has(node));
    });
}

export const MARCO_COLUMNAS = longTableFunction({
  name: "MARCO_COLUMNAS",
  group: "frame",
  summary: {
    es: "Las columnas de un marco con sus fuerzas de primer orden, como la tabla que lee COLUMNAS.",
    en: "A frame's columns with their first-order forces, as the table that COLUMNAS reads.",
  },
  notes: {
    es: `Da ${HEADERS.join(", ")}. M1 (pie) y M2 (cabeza) son de las cargas verticales con los pisos sujetos; M1s y M2s, el resto. lu es la altura entre ejes. Con la opción combinacion da una fila por columna y combinación, y añade la columna combinacion; sin ella, las cargas deben venir factorizadas.`,
    en: `It gives ${HEADERS.join(", ")}. M1 (foot) and M2 (head) come from the vertical loads with the floors held; M1s and M2s are the rest. lu is the height between centres. With the option combinacion it gives a row for each column and combination, and adds the column combinacion; without it, the loads must be factored.`,
  },
  clause,
  parameters: {
    nudos,
    barras: table(
      {
        ...MEMBER_COLUMNS,
        ...SIZE_COLUMNS,
        seccion: optional(
          label({ es: "La sección, que pasa tal cual.", en: "The section, passed on as it is." }),
        ),
      },
      membersHelp("w, liberacion, b, h, seccion"),
    ),
    cargas,
    // The frame is read in consistent units, as everywhere, so this does not set the call's.
    unidades: {
      ...requiredUnits,
      unitsOf: undefined,
      help: {
        es: "El sistema que usará COLUMNAS. El marco va en su fuerza y su longitud (tf y m en MKS); b y h salen en su unidad de secciones.",
        en: "The system that COLUMNAS will use. The frame is in its force and length (tf and m in MKS); b and h come out in its unit for sections.",
      },
    },
    opciones: options({
      desplome,
      factor: behaviourFactor,
      fc: optional(
        quantity("none", POSITIVE, { es: "f'c, que pasa tal cual.", en: "f'c, passed on as it is." }),
      ),
      betad: optional(sustainedRatio),
      combinacion: optional(
        combinationList({
          es: "Una combinación de los casos de cargas, o varias con | entre ellas: 1.4D | 1.2D+1.6L. La w de barras sin caso y los dy entran con factor 1.",
          en: "A combination of the cases of cargas, or several with | between them: 1.4D | 1.2D+1.6L. A w of barras with no caso, and dy, enter with a factor of 1.",
        }),
      ),
    }),
  },
  example: { args: [...PORTAL, "SI"], gives: 514.3 },
  *compute(values, context) {
    const { barras, unidades: units, opciones } = values;
    const model = readModel(values, opciones.desplome);
    const combinations = opciones.combinacion?.map((text) => model.combinationOf(text)) ?? [undefined];
    const sections = eachRow("barras", barras, "barra", (row) => ({
      b: barras.read(row, "b", CONSISTENT),
      h: barras.read(row, "h", CONSISTENT),
      text: barras.read(row, "seccion", CONSISTENT) ?? "",
    })).items;
    const stated = barras.coherentUnits;
    const length = (stated?.length?.scale ?? units.length.scale) / units.length.scale;
    const force = (stated?.force?.scale ?? units.force.scale) / units.force.scale;
    const size = (value: number | undefined): Literal =>
      value === undefined
        ? ""
        : Number(((value * length * units.length.scale) / units.size.scale).toPrecision(14));

    const structure = sharedStructure(model.cased, effortFor(context));
    const { storeys } = layoutOf(model.cased.frame);
    requireSoundDepths(model.cased.frame, storeys);
    const floors = yield* floorsOf(structure, storeys);

    function* rowsUnder(combination: Combination | undefined): Work<Literal[][]> {
      const frame = combine(model.cased, combination);
      const total = yield* analyseUnder(structure, frame, 1);
      const measured = yield* stiffnessesOf(total.structure, storeys);
      const held = yield* withoutSway(measured.gravity, floors);
      const lateral = yield* firstOrder(total.structure, HORIZONTAL_LOADS);
      const isLoadedBetween = loadedBetween(frame);
      return storeys.flatMap((storey, index) =>
        storey.columns.map((column): Literal[] => {
          const stiffness = item(measured.storeys, index);
          const { members } = column;
          const heaviest = largestBy(members, (member) => Math.abs(axialOf(total, member)));
          const inertiaOf = (member: number): number => item(frame.members, member).I;
          const { b, h, text } = item(
            sections,
            largestBy(members, (member) => -inertiaOf(member)),
          );
          const [own, whole] = [endMoments(held, column), endMoments(total, column)];
          const moments = [...own, whole[0] - own[0], whole[1] - own[1]].map((M) => M * force * length);
          const isStepped = maxOf(members, inertiaOf) > minOf(members, inertiaOf);
          const verdict = isLoadedBetween(column)
            ? [STATUS.outside, LOADED_BETWEEN]
            : stiffness instanceof NoAnswer
              ? refusalCells(stiffness)
              : [STATUS.computed, isStepped ? "Cambia de sección: se da la menor." : ""];
          const sizes = isBlank(text) ? [size(b), size(h), opciones.fc ?? ""] : ["", "", ""];
          return [
            ...[item(frame.members, item(members, 0)).id, storey.id, text, ...sizes, column.L * length],
            ...[psiCell(psiOf(column.foot)), psiCell(psiOf(column.head)), axialOf(total, heaviest) * force],
            ...(isLoadedBetween(column) ? ["", "", "", ""] : moments),
            axialOf(lateral, heaviest) * force,
            stiffness instanceof NoAnswer ? "" : indexOf(stiffness, opciones.factor ?? 1),
            opciones.betad ?? "",
            ...verdict,
            ...(combination ? [combination.name] : []),
          ];
        }),
      );
    }

    const byCombination: Literal[][][] = [];
    for (const each of combinations) byCombination.push(yield* inCombination(each, rowsUnder(each)));
    const allColumns = storeys.flatMap(({ columns }) => columns);
    const result = [
      opciones.combinacion ? [...HEADERS, "combinacion"] : HEADERS,
      ...allColumns.flatMap((_, column) => byCombination.map((rows) => item(rows, column))),
    ];
    if (!context.trace) return { table: result, governing: "" };

    const row = rowToExplain(result, "Pu", context);
    const cell = (header: string): number => Number(cellOf(result, row, header));
    const column = item(allColumns, Math.floor(row / combinations.length));
    const combination = combinations[row % combinations.length];
    if (combination) traceCombination(combination, context.trace);
    const note = recorder(
      context.trace,
      `${clause}: columna ${item(model.cased.frame.members, item(column.members, 0)).id}`,
    );
    for (const [end, { columns, beams }] of [
      ["A", column.foot],
      ["B", column.head],
    ] as const) {
      note("columnStiffnessSum", "ΣKc", columns);
      note("beamStiffnessSum", "ΣKv", beams);
      note("psi", `ψ${end}`, psiOf({ columns, beams }), "{ΣKc} / {ΣKv}");
    }
    for (const M of cellOf(result, row, "M1") === "" ? [] : ["M1", "M2"]) {
      note("wholeMoment", "M", cell(M) + cell(`${M}s`));
      note("momentWithoutSway", M, cell(M));
      note("momentOfSway", `${M}s`, cell(`${M}s`), `{M} − {${M}}`);
    }
    return { table: result, governing: note("barAxial", "Pu", cell("Pu")) };
  },
});
