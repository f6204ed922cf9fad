import { measureBaseline, spread, timeRanges } from "../measure";

function magnifiers(rows: number): unknown[] {
  return [spread(rows, 50, 500, 2), spread(rows, 1000, 9000, 3), spread(rows, 0.4, 1, 5)];
}

void measureBaseline().then((baseline) =>
  timeRanges(
    [
      { title: "", name: "DELTA_NS", args: () => magnifiers(100_000), targetMs: 100 },
      { title: "", name: "DELTA_NS", args: () => magnifiers(1_000_000) },
      {
        title: ", all unstable",
        name: "DELTA_NS",
        args: () => [spread(100_000, 50, 500, 2), 10],
        fails: true,
      },
      {
        title: "",
        name: "K_DESPLAZABLE",
        args: () => [spread(100_000, 0, 10, 2), spread(100_000, 0, 10, 3)],
      },
    ],
    baseline,
  ),
);
