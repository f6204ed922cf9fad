// A made-up ETABS model with its exported forces, in kN and m, for a user who has none and for the tests.
// The forces are plausible, and come from no analysis.

export interface Sample {
  readonly storeys: number;
  /** Lines of columns along X and along Y. */
  readonly grid: readonly [number, number];
  /** Of the earthquake, besides one of gravity. */
  readonly combinations: number;
  /** Without it, the export has storey tables. */
  readonly pDelta: boolean;
  readonly beamDepth: number;
  /** Multiplies every force on the columns. */
  readonly load: number;
}

const USUAL: Sample = { storeys: 3, grid: [4, 3], combinations: 12, pDelta: true, beamDepth: 0.5, load: 1 };

const HEIGHT = 3.5;

const count = (length: number): number[] => Array.from({ length }, (_, at) => at);

/** C1 has its bars given, 12Ø20. The other columns are to be designed. */
function modelText({ storeys, grid: [nx, ny], combinations, pDelta, beamDepth }: Sample): string[] {
  const [points, levels] = [count(nx * ny), count(storeys).map((at) => `N${storeys - at}`)];
  const beams = points.flatMap((at) => [
    ...(at % nx < nx - 1 ? [[at, at + 1]] : []),
    ...(at + nx < nx * ny ? [[at, at + nx]] : []),
  ]);
  const isInner = (at: number): boolean => at % nx > 0 && at % nx < nx - 1;
  const bars =
    'LONGBARMATERIAL "S" TYPE "Column" PATTERN "R-4-4" TRANSREINF "TIES" COVER 0.04 LONGBARAREA 0.0003142 CONFINEBARAREA 7.85E-05';
  const terms = (at: number): string[] =>
    at === 0 ? ['"D" SF 1.4'] : ['"D" SF 1.2', `"${at % 2 ? "EX" : "EY"}" SF ${at % 4 < 2 ? 1 : -1}`];
  return [
    '$ PROGRAM INFORMATION\nPROGRAM "ETABS" VERSION "20.2.0"\n$ CONTROLS\nUNITS "KN" "M" "C"',
    "$ STORIES - IN SEQUENCE FROM TOP",
    ...levels.map((name) => `STORY "${name}" HEIGHT ${HEIGHT}`),
    'STORY "Base" ELEV 0\n$ MATERIAL PROPERTIES\nMATERIAL "C28" TYPE "Concrete" E 2.5E+07 FC 28000',
    'MATERIAL "S" TYPE "Rebar" FY 420000\n$ FRAME SECTIONS',
    ...Object.entries({ DADA: [0.45, 0.45], C40: [0.4, 0.4], C40x55: [0.55, 0.4], V: [beamDepth, 0.3] }).map(
      ([name, [D, B]]) => `FRAMESECTION "${name}" MATERIAL "C28" SHAPE "Concrete Rectangular" D ${D} B ${B}`,
    ),
    `CONCRETESECTION "DADA" ${bars} DESIGNCHECK "CHECK"`,
    ...["C40", "C40x55"].map((name) => `CONCRETESECTION "${name}" ${bars} DESIGNCHECK "DESIGN"`),
    "$ POINT COORDINATES",
    ...points.map((at) => `POINT "${at}" ${6 * (at % nx)} ${5 * Math.floor(at / nx)}`),
    "$ LINE CONNECTIVITIES",
    ...points.map((at) => `LINE "C${at + 1}" COLUMN "${at}" "${at}" 1`),
    ...beams.map(([i, j], at) => `LINE "B${at + 1}" BEAM "${i}" "${j}" 0`),
    "$ POINT ASSIGNS",
    ...points.map((at) => `POINTASSIGN "${at}" "Base" RESTRAINT "UX UY UZ RX RY RZ"`),
    "$ LINE ASSIGNS",
    ...levels.flatMap((name) => [
      ...points.map(
        (at) =>
          `LINEASSIGN "C${at + 1}" "${name}" SECTION "${at === 0 ? "DADA" : isInner(at) ? "C40x55" : "C40"}"`,
      ),
      ...beams.map((_, at) => `LINEASSIGN "B${at + 1}" "${name}" SECTION "V"`),
    ]),
    '$ LOAD PATTERNS\nLOADPATTERN "D" TYPE "Dead"\nLOADPATTERN "EX" TYPE "Seismic"\nLOADPATTERN "EY" TYPE "Seismic"',
    `$ ANALYSIS OPTIONS\nPDELTA METHOD "${pDelta ? "NONITERATIVE" : "NONE"}"\n$ LOAD CASES`,
    ...["D", "EX", "EY"].map(
      (name) => `LOADCASE "${name}" TYPE "Linear Static"\nLOADCASE "${name}" LOADPAT "${name}" SF 1`,
    ),
    "$ LOAD COMBINATIONS",
    ...count(combinations + 1).flatMap((at) => [
      `COMBO "U${at + 1}" TYPE "Linear Add" DESIGN "Concrete"`,
      ...terms(at).map((term) => `COMBO "U${at + 1}" LOADCASE ${term}`),
    ]),
    "END\n$ END OF MODEL FILE",
  ];
}

function forcesText({ storeys, grid: [nx, ny], combinations, load }: Sample): string[] {
  let row = 0;
  const share = (prime: number): number => (row * Math.sqrt(prime)) % 1;
  const forces = count(storeys).flatMap((level) =>
    count(nx * ny).flatMap((column) =>
      count(combinations + 1).flatMap((at) => {
        row++;
        const size = load * (1 - (0.7 * level) / storeys) * (0.6 + 0.5 * ((column * Math.SQRT2) % 1));
        const [P, M2, M3] = [-900 - 900 * share(2), 130 * share(3) - 65, 420 * share(5) - 210].map(
          (value) => size * value,
        );
        const cells = (station: number, turn: number): string =>
          [station, P, turn * (M2 ?? 0), turn * (M3 ?? 0)].map((value) => value?.toFixed(2)).join();
        const start = `N${level + 1},C${column + 1},U${at + 1},Combination`;
        return [`${start},${cells(0, 1)}`, `${start},${cells(3, -0.7)}`];
      }),
    ),
  );
  return [
    "TABLE:  Element Forces - Columns\nStory,Column,Output Case,Case Type,Station,P,M2,M3\n,,,,m,kN,kN-m,kN-m",
    ...forces,
  ];
}

/** Each storey has ΣPu = 14 times its shear, and a drift of 0.005 in X and 0.004 in Y: indices of 0.07 and 0.056. */
function storeysText({ storeys }: Sample): string[] {
  const levels = count(storeys).map((at) => [`N${storeys - at}`, 500 * (at + 1)] as const);
  return [
    "TABLE:  Story Forces\nStory,Output Case,Case Type,Location,P,VX,VY\n,,,,kN,kN,kN",
    ...levels.flatMap(([name, V]) => [
      `${name},D,LinStatic,Bottom,${10 * V},0,0`,
      `${name},EX,LinStatic,Bottom,0,${V},0`,
      `${name},EY,LinStatic,Bottom,0,0,${V}`,
    ]),
    "TABLE:  Story Drifts\nStory,Output Case,Case Type,Direction,Drift\n,,,,",
    ...levels.flatMap(([name]) => [`${name},EX,LinStatic,X,0.005`, `${name},EY,LinStatic,Y,0.004`]),
  ];
}

/** By file name. */
export function sampleBuilding(changes: Partial<Sample> = {}): Record<string, string> {
  const sample = { ...USUAL, ...changes };
  return {
    "modelo.e2k": modelText(sample).join("\n"),
    "fuerzas.csv": [...forcesText(sample), ...(sample.pDelta ? [] : storeysText(sample))].join("\n"),
  };
}

/** The one that the pane offers. It has storey tables, since its P-Δ by mass would be warned of. */
export const sampleFiles = (): File[] =>
  Object.entries(sampleBuilding({ pDelta: false })).map(([name, text]) => new File([text], name));
