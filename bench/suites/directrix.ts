import { measureBaseline, spill, spread, timeRanges, type RangeJob } from "../measure";

const n = 10_000;
const [b, h, fc] = [spread(n, 30, 60, 2), spread(n, 35, 80, 3), spread(n, 200, 400, 5)];
const [steel, wall, bar] = [spread(n, 8, 30, 7), spread(n, 0.6, 2, 7), spread(n, 2, 5, 7)];
const [N, Le, e1] = [spread(n, 10, 120, 11), spread(n, 3, 6, 13), spread(n, 0.05, 0.6, 11)];

const equal = spill("SECCION_RECT", b, h, 5, steel, steel, fc, 4200, "MKS") as unknown[][];

const SHAPES = {
  "unequal steel": () => spill("SECCION_RECT", b, h, 5, steel, spread(n, 8, 30, 17), fc, 4200, "MKS"),
  "12 perimeter bars": () => spill("SECCION_BARRAS", b, h, 5, 4, 4, bar, fc, 4200, "MKS"),
  "circles of 12 bars": () => spill("SECCION_CIRC", h, 5, 12, bar, fc, 4200, "MKS"),
  tubes: () => spill("SECCION_TUBO", b, h, wall, fc, 3500, "MKS"),
  "round tubes": () => spill("SECCION_TUBO_CIRC", h, wall, fc, 3500, "MKS"),
};

/** The first `rows` rectangles with equal steel. */
function withOptions(name: string, rows: number, options: string): RangeJob {
  const ranges = [equal, name === "DIRECTRIZ_NU" ? e1 : N, Le].map((range) => range.slice(0, rows));
  return { title: `, ${options}`, name, args: () => [...ranges, undefined, options] };
}

const jobs: RangeJob[] = [
  { title: ", equal steel", name: "DIRECTRIZ_MU", args: () => [equal, N, Le], targetRowsPerBaseline: 35 },
  ...Object.entries(SHAPES).map(([title, sections]) => ({
    title: `, ${title}`,
    name: "DIRECTRIZ_MU",
    args: () => [sections(), N, Le],
  })),
  withOptions("DIRECTRIZ_MU", n, "metodo=mirza"),
  withOptions("DIRECTRIZ_MU", 400, "metodo=general"),
  withOptions("DIRECTRIZ_MU", 300, "concreto=ec2"),
  withOptions("DIRECTRIZ_MU", 100, "concreto=confinado; fl=20; ecu=0.015"),
  withOptions("DIRECTRIZ_NU", 2000, "metodo=modelo"),
];

void measureBaseline().then((baseline) => timeRanges(jobs, baseline));
