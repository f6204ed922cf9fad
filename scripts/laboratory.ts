// Test over predicted load for pinned rectangular filled tubes with equal end eccentricities, in kgf and cm.
import Papa from "papaparse";
import { CellError, type Literal } from "../functions/boundary/cells";
import { DIRECTRIZ_NU } from "../functions/catalogue/nonlinear/directrix";

const FIELDS = ["b_cm", "h_cm", "t_cm", "fc_kgf_cm2", "fy_kgf_cm2", "L_cm", "e_cm", "Ptest_kgf"] as const;

export type Specimen = Readonly<Record<(typeof FIELDS)[number], number>> & {
  readonly name: string;
  readonly series: string;
};

interface Variant {
  readonly options: string;
  readonly ea: "0" | "L/1000" | "default";
}

export const GENERAL: Variant = { options: "metodo=general; concreto=ec2", ea: "L/1000" };

const METHODS = ["modelo", "mirza", "general"];

const VARIANTS: readonly Variant[] = [
  ...METHODS.map((method) => ({ options: `metodo=${method}`, ea: "0" as const })),
  { options: "metodo=modelo", ea: "default" },
  { options: "metodo=general", ea: "L/1000" },
  ...METHODS.map((method) => ({ options: `metodo=${method}; concreto=ec2`, ea: "L/1000" as const })),
];

export function readSpecimens(csv: string): Specimen[] {
  const { data } = Papa.parse<Record<string, string | undefined>>(csv, {
    header: true,
    skipEmptyLines: true,
  });
  if (data.length < 2) throw new Error("The file must have a header and at least two tests.");
  return data.map((row, index) => {
    const numbers = FIELDS.map((field) => {
      const value = row[field]?.trim() ? Number(row[field]) : NaN;
      if (!(value >= 0)) throw new Error(`Test ${index + 1} has no number under ${field}.`);
      return [field, value];
    });
    const series = [row.author, row.year].filter(Boolean).join(" ");
    const name = [series, row.specimen ?? `test ${index + 1}`].filter(Boolean).join(", ");
    return { ...Object.fromEntries(numbers), name, series } as Specimen;
  });
}

export function testOverPredicted(specimen: Specimen, { options, ea }: Variant): number {
  const { b_cm: b, h_cm: h, t_cm: t, fc_kgf_cm2: fc, fy_kgf_cm2: fy, L_cm: L } = specimen;
  const section = `TUBO; b=${b}; h=${h}; t=${t}; fc=${fc}; fy=${fy}; unidades=kgf-cm`;
  const args: Literal[] = [
    section,
    specimen.e_cm,
    L,
    { "0": 0, "L/1000": L / 1000, default: "" }[ea],
    options,
  ];
  const predicted = DIRECTRIZ_NU.call(args.map((arg) => [[arg]]))[0]?.[0];
  if (typeof predicted === "number") return specimen.Ptest_kgf / predicted;
  throw new Error(
    `${specimen.name}: ${predicted instanceof CellError ? predicted.message?.en : "no result."}`,
  );
}

/** The variation is the sample standard deviation over the mean. */
export function statistics(ratios: readonly number[]): { mean: number; variation: number } {
  const mean = ratios.reduce((sum, ratio) => sum + ratio, 0) / ratios.length;
  const squares = ratios.reduce((sum, ratio) => sum + (ratio - mean) ** 2, 0);
  return { mean, variation: Math.sqrt(squares / (ratios.length - 1)) / mean };
}

/** As Markdown. A ratio under 1 is unsafe. */
export function validationTable(specimens: readonly Specimen[]): string {
  const rows = VARIANTS.map((variant) => {
    const ratios = specimens.map((specimen) => testOverPredicted(specimen, variant));
    const { mean, variation } = statistics(ratios);
    const lowest = Math.min(...ratios);
    const figures = [mean, variation, lowest].map((figure) => figure.toFixed(3));
    const unsafe = ratios.filter((ratio) => ratio < 1).length;
    return [
      `\`${variant.options}\``,
      variant.ea,
      ...figures,
      specimens[ratios.indexOf(lowest)]?.name,
      unsafe,
    ];
  });
  return markdown(["Options", "ea", "Mean", "Variation", "Lowest", "Its specimen", "Under 1"], rows);
}

/** Which laboratories the scatter comes from, by the general method. */
export function seriesTable(specimens: readonly Specimen[]): string {
  const ratios = specimens.map((specimen) => testOverPredicted(specimen, GENERAL));
  const rows = [...new Set(specimens.map(({ series }) => series))].map((series) => {
    const own = ratios.filter((_, i) => specimens[i]?.series === series);
    const others = ratios.filter((_, i) => specimens[i]?.series !== series);
    const rest = others.length > 1 ? statistics(others).variation.toFixed(3) : "";
    return [series, own.length, statistics(own).mean.toFixed(3), Math.min(...own).toFixed(3), rest];
  });
  return markdown(["Series", "Tests", "Mean", "Lowest", "Variation of the others"], rows);
}

function markdown(header: readonly string[], rows: readonly (readonly unknown[])[]): string {
  return [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
