// Building A-1 of FES Acatlán, as the slenderness thesis checks it by NTC-2004 (chapter 4).
import { fill, type Text } from "../../functions/language";
import { formula, type Entry } from "../../importers/files/entry";
import { HEADER, LABELS, NUMBER_HEADER, PUBLISHED, type Example } from "./layout";

interface Line {
  readonly key: string;
  readonly label: string;
  /** The data of frame lines B and 1, or one formula for both in which `{key}` is another line's cell. */
  readonly value: readonly [number, number] | string;
  readonly printed?: readonly [number | string, number | string];
  readonly format?: string;
  readonly note?: Text;
}

const FOUR = "0.0000";

const LINES: readonly Line[] = [
  { key: "psi", label: "ψA = ψB", value: [1.03, 1.88] },
  {
    key: "H",
    label: "H (m)",
    value: [1.75, 1.75],
    note: {
      es: "La tesis toma 1.75 m para una columna de 3.5 m.",
      en: "The thesis takes 1.75 m for a 3.5 m column.",
    },
  },
  { key: "r", label: "r (cm)", value: [10.5, 10.5] },
  { key: "fc", label: "f'c (kgf/cm²)", value: [200, 200] },
  { key: "Ig", label: "Ig (cm⁴)", value: [285833.33, 285833.33] },
  { key: "u", label: "u", value: [0, 0] },
  { key: "M1", label: "M1 (tf·m)", value: [1, 1] },
  { key: "M2", label: "M2 (tf·m)", value: [1, 1] },
  { key: "Pu", label: "Pu (tf)", value: [196, 196] },
  { key: "k", label: "k", value: "ESB.K_NTC({psi},{psi})", printed: [0.78, 0.85], format: FOUR },
  {
    key: "ratio",
    label: "H'/r",
    value: 'ESB.ESBELTEZ({k},{H},{r},"MKS")',
    printed: [13.03, 14.17],
    format: "0.00",
  },
  {
    key: "limit",
    label: "34 − 12·M1/M2",
    value: 'ESB.ESBELTEZ_LIMITE({M1},{M2},"NTC-2004")',
    printed: [22, 22],
  },
  {
    key: "Ec",
    label: "Ec (kgf/cm²)",
    value: 'ESB.MODULO_EC({fc},"NTC-2004","MKS")',
    printed: [197989.9, 197989.9],
    format: "0.0",
  },
  {
    key: "EI",
    label: "EI (tf·m²)",
    value: 'ESB.RIGIDEZ_EI({Ec},{Ig},{u},,,"MKS")',
    printed: [2263.68, 2263.68],
    format: "0.00",
  },
  {
    key: "Pc",
    label: "Pc (tf)",
    value: "ESB.CARGA_CRITICA({EI},{k},{H})",
    printed: [11942, 10086],
    format: "0",
    note: {
      es: "La tesis imprime ψ con dos decimales y calcula con más.",
      en: "The thesis prints ψ to two decimals and calculates with more.",
    },
  },
  { key: "Cm", label: "Cm", value: 'ESB.FACTOR_CM({M1},{M2},"NTC-2004")', printed: [1, 1] },
  {
    key: "Fab",
    label: "Fab",
    value: "ESB.DELTA_NS({Pu},{Pc},{Cm})",
    printed: [1.01, 1.01],
    format: "0.000",
    note: {
      es: "Errata: 1.01 no sale de sus propios Pu y Pc.",
      en: "A misprint: 1.01 does not follow from its own Pu and Pc.",
    },
  },
  { key: "Q", label: "Q", value: [2, 2] },
  { key: "drift", label: "Δ (m)", value: [0.002, 0.02] },
  { key: "V", label: "V (tf)", value: [20, 10] },
  { key: "Wu", label: "Wu (tf)", value: [105.85, 16.94] },
  { key: "h1", label: "h1 (m)", value: [3.5, 3.5] },
  {
    key: "index",
    label: "λ",
    value: "ESB.INDICE_ESTABILIDAD({Wu},{drift},{V},{h1},{Q})",
    printed: [0.01, 0.02],
    format: FOUR,
  },
  {
    key: "Fas",
    label: "Fas",
    value: "ESB.DELTA_S({index})",
    printed: [1.03, 1.01],
    format: "0.000",
    note: { es: "Errata: no salen de su propio λ.", en: "A misprint: they do not follow from its own λ." },
  },
  { key: "h", label: "h (m)", value: [10.5, 10.5] },
  { key: "b", label: "b (m)", value: [62, 12.1] },
  { key: "d", label: "d (m)", value: [0.35, 0.8] },
  {
    key: "class",
    label: "clase",
    value: "ESB.CLASE_MARCO({h1},{d})",
    printed: ["moderadamente esbelta", "poco esbelta"],
  },
  {
    key: "delta",
    label: "δ",
    value: "ESB.DELTA_SIMPLE({h},{b},{h1},{d})",
    printed: [1.01, 1.03],
    format: "0.000",
  },
];

const FIRST_ROW = 4;
const LAST_ROW = FIRST_ROW + LINES.length - 1;

function frameCells({ value, printed }: Line, frame: 0 | 1): Entry[] {
  const address = (key: string): string =>
    `${"BD"[frame]}${FIRST_ROW + LINES.findIndex((line) => line.key === key)}`;
  return [typeof value === "string" ? formula(fill(value, address)) : value[frame], printed?.[frame] ?? null];
}

export const ACATLAN: Example = {
  name: { es: "Acatlán", en: "Acatlán" },
  summary: {
    es: "Edificio A-1 de la FES Acatlán, ejes B y 1, por NTC-2004 y por el criterio simplificado.",
    en: "Building A-1 of FES Acatlán, lines B and 1, by NTC-2004 and by the simplified criterion.",
  },
  rows: (t) => [
    [
      null,
      t({ es: "eje B", en: "line B" }),
      t(LABELS.published),
      t({ es: "eje 1", en: "line 1" }),
      t(LABELS.published),
      t(LABELS.note),
    ],
    ...LINES.map((line) => [
      line.label,
      ...frameCells(line, 0),
      ...frameCells(line, 1),
      line.note ? t(line.note) : null,
    ]),
  ],
  widths: [120, 160, 160, 100, 100, 380],
  formats: {
    "A3:F3": HEADER,
    "B3:E3": NUMBER_HEADER,
    [`B${FIRST_ROW}:E${LAST_ROW}`]: { align: "right" },
    [`C${FIRST_ROW}:C${LAST_ROW}`]: PUBLISHED,
    [`E${FIRST_ROW}:E${LAST_ROW}`]: PUBLISHED,
    ...Object.fromEntries(
      LINES.flatMap(({ format }, index) =>
        format
          ? ["B", "D"].map((column) => [`${column}${FIRST_ROW + index}`, { numberFormat: format }] as const)
          : [],
      ),
    ),
  },
};
