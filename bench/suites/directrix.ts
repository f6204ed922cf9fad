import { measureBaseline, spill, spread, timeRanges } from "../measure";

const n = 10_000;
const [b, h, fc] = [spread(n, 30, 60, 2), spread(n, 35, 80, 3), spread(n, 200, 400, 5)];
const steel = spread(n, 8, 30, 7);
const loading = [spread(n, 10, 120, 11), spread(n, 3, 6, 13)];
const rectangles = (Asp: unknown): unknown => spill("SECCION_RECT", b, h, 5, steel, Asp, fc, 4200, "MKS");
const tubes = spill("SECCION_TUBO", b, h, spread(n, 0.6, 2, 7), fc, 3500, "MKS");

void measureBaseline().then((baseline) =>
  timeRanges(
    [
      { title: ", equal steel", name: "DIRECTRIZ_MU", args: () => [rectangles(steel), ...loading] },
      {
        title: ", unequal steel",
        name: "DIRECTRIZ_MU",
        args: () => [rectangles(spread(n, 8, 30, 17)), ...loading],
      },
      { title: ", tubes", name: "DIRECTRIZ_MU", args: () => [tubes, ...loading] },
    ],
    baseline,
  ),
);
