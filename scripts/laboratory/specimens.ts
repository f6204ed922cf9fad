// Laboratory tests, read from CSV files. A file's headers say which kind it holds (docs/validation.md).
import Papa from "papaparse";

interface Tested {
  readonly name: string;
  readonly series: string;
  /** As a SECCION_… function writes it. Its units are those of the other fields. */
  readonly section: string;
  /** Between the pins, or twice a cantilever. */
  readonly Le: number;
  /** Le over the depth in the plane of bending. */
  readonly slenderness: number;
}

/** Pinned, and loaded to failure at a constant eccentricity. */
export interface TubeTest extends Tested {
  readonly kind: "tube";
  /** At the end where it is the larger. */
  readonly e: number;
  /** The smaller eccentricity over the larger, positive in single curvature. */
  readonly endRatio: number;
  readonly P: number;
}

/** Reinforced concrete, pushed sideways under a constant axial load to its largest first-order moment. */
export interface CantileverTest extends Tested {
  readonly kind: "cantilever";
  readonly N: number;
  readonly M1: number;
}

export type Specimen = TubeTest | CantileverTest;

type Row = Readonly<Record<string, string | undefined>>;
type NumberUnder = (header: string, least?: number) => number;
type Names = Pick<Tested, "name" | "series">;

function sectionText(word: string, fields: Readonly<Record<string, number | string>>): string {
  return [word, ...Object.entries(fields).map(([key, value]) => `${key}=${value}`)].join("; ");
}

const TUBE_UNITS = {
  metric: { size: "cm", stress: "kgf_cm2", load: "Ptest_kgf", loadScale: 1, unidades: "kgf-cm" },
  si: { size: "mm", stress: "MPa", load: "Ptest_kN", loadScale: 1000, unidades: "N-mm" },
};

function tube(row: Row, number: NumberUnder, names: Names): TubeTest {
  const { size, stress, load, loadScale, unidades } = TUBE_UNITS["Ptest_kN" in row ? "si" : "metric"];
  const length = (symbol: string): number => number(`${symbol}_${size}`);
  const isRound = `D_${size}` in row;
  const outline: Record<string, number> = isRound ? { D: length("D") } : { b: length("b"), h: length("h") };
  const rest = { t: length("t"), fc: number(`fc_${stress}`), fy: number(`fy_${stress}`), unidades };
  return {
    ...names,
    kind: "tube",
    section: sectionText(isRound ? "TUBO_CIRC" : "TUBO", { ...outline, ...rest }),
    Le: length("L"),
    slenderness: length("L") / length(isRound ? "D" : "h"),
    e: length("e"),
    endRatio: "end_ratio" in row ? number("end_ratio", -1) : 1,
    P: number(load) * loadScale,
  };
}

function cantilever(row: Row, number: NumberUnder, names: Names): CantileverTest {
  if (row.shape !== "rect" && row.shape !== "circ")
    throw new Error(`${names.name}: shape must be rect or circ.`);
  const [h, rec, Le] = [number("h_mm"), number("cover_to_bar_centre_mm"), number("Le_mm")];
  const rest = {
    barra: number("bar_area_mm2"),
    fc: number("fc_MPa"),
    fy: number("fy_MPa"),
    unidades: "N-mm",
  };
  return {
    ...names,
    kind: "cantilever",
    section:
      row.shape === "circ"
        ? sectionText("CIRC", { D: h, rec, n: number("n"), ...rest })
        : sectionText("BARRAS", { b: number("b_mm"), h, rec, nb: number("nb"), nh: number("nh"), ...rest }),
    Le,
    slenderness: Le / h,
    N: number("N_kN") * 1e3,
    M1: number("M1test_kNm") * 1e6,
  };
}

export function readSpecimens(csv: string): Specimen[] {
  const { data } = Papa.parse<Row>(csv, { header: true, skipEmptyLines: true });
  if (data.length < 2) throw new Error("The file must have a header and at least two tests.");
  return data.map((row, index) => {
    const number: NumberUnder = (header, least = 0) => {
      const value = row[header]?.trim() ? Number(row[header]) : NaN;
      if (!(value >= least && value < Infinity))
        throw new Error(`Test ${index + 1} has no number under ${header}.`);
      return value;
    };
    // "et al" comes with and without its stop in one series.
    const series = [row.author?.replace(/et al$/, "et al."), row.year].filter(Boolean).join(" ");
    const name = [series, row.specimen ?? `test ${index + 1}`].filter(Boolean).join(", ");
    return ("M1test_kNm" in row ? cantilever : tube)(row, number, { name, series });
  });
}
