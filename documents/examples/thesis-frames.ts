// The frames of the slenderness thesis, chapter 4, with the δ that it prints.
import type { Text } from "../../functions/language";
import { formula } from "../../importers/files/entry";
import { HEADER, LABELS, NUMBER_HEADER, PUBLISHED, type Example } from "./layout";

type Case = readonly [id: string, h: number, b: number, h1: number, d: number, printed: number, note?: Text];

const MISPRINT: Text = {
  es: "Errata: 0.05·9.5/8 + 1.10 = 1.159.",
  en: "A misprint: 0.05·9.5/8 + 1.10 = 1.159.",
};

const FRAMES: readonly Case[] = [
  ["E1-70", 9.5, 8, 3.5, 0.7, 1.03],
  ["E1-50", 9.5, 8, 3.5, 0.5, 1.06],
  ["E1-30", 9.5, 8, 3.5, 0.3, 1.17, MISPRINT],
  ["E1-30 sup.", 9.5, 8, 3, 0.3, 1.06],
  ["E2-70", 18.5, 8, 3.5, 0.7, 1.03],
  ["E2-50", 18.5, 8, 3.5, 0.5, 1.12],
  ["E2-30", 18.5, 8, 3.5, 0.3, 1.22],
  ["E2-30 sup.", 18.5, 8, 3, 0.3, 1.12],
  ["Acatlán B", 10.5, 62, 3.5, 0.35, 1.01],
  ["Acatlán 1", 10.5, 12.1, 3.5, 0.8, 1.03],
];

const HEADERS = ["id", "h (m)", "b (m)", "h1 (m)", "d (m)"];

export const FRAMES_TO_CLASSIFY: Example = {
  name: { es: "Marcos", en: "Frames" },
  summary: {
    es: "Los marcos de la tesis, listos para Clasificar.",
    en: "The thesis's frames, ready for Classify.",
  },
  rows: () => [HEADERS, ...FRAMES.map(([id, h, b, h1, d]) => [id, h, b, h1, d])],
  widths: [100, 70, 70, 70, 70],
  formats: { A3: HEADER, "B3:E3": NUMBER_HEADER, "B4:E13": { numberFormat: "0.00" } },
};

export const THESIS_EXAMPLES: Example = {
  name: { es: "Ejemplos 1 y 2", en: "Examples 1 and 2" },
  summary: {
    es: "Ejemplos 1 (tres niveles) y 2 (seis niveles) de la tesis, por el criterio simplificado.",
    en: "The thesis's examples 1 (three storeys) and 2 (six storeys), by the simplified criterion.",
  },
  rows: (t) => [
    [...HEADERS, "δ", t(LABELS.published), "clase", t(LABELS.note)],
    ...FRAMES.slice(0, 8).map(([id, h, b, h1, d, printed, note], index) => {
      const r = index + 4;
      const delta = formula(`ESB.DELTA_SIMPLE(B${r},C${r},D${r},E${r})`);
      return [
        id,
        h,
        b,
        h1,
        d,
        delta,
        printed,
        formula(`ESB.CLASE_MARCO(D${r},E${r})`),
        note ? t(note) : null,
      ];
    }),
  ],
  widths: [100, 70, 70, 70, 70, 70, 90, 170, 280],
  formats: {
    "A3:I3": HEADER,
    "B3:G3": NUMBER_HEADER,
    "B4:E11": { numberFormat: "0.00" },
    "F4:F11": { numberFormat: "0.000" },
    "G4:G11": { ...PUBLISHED, numberFormat: "0.00" },
  },
};
