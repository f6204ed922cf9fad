// The built worker.js, on real threads, behind the built functions.js.
import { DIST, loadBuiltFunctions } from "../../../scripts/built-functions";
import { threadsAsWorkers } from "../../../scripts/thread-workers";
import { CANCELLED, NEVER_CANCELLED } from "../../../functions/boundary/slices";
import { CATALOGUE, findFunction } from "../../../functions/catalogue";
import { spill } from "../../support/functions";
import { only, rect } from "../../support/reliability";

const CASES = spill("CASOS_ESTUDIO", rect(), undefined, 15, 0.5);

/** A fresh copy of the script, which remembers no simulation. */
async function results() {
  const call = loadBuiltFunctions();
  return Promise.all([
    call("CONFIABILIDAD", CASES, 1203, 7),
    call("SIMULACION_HISTOGRAMA", rect(), 0.2, 9, 1777, 3, only({ fc: 0.4 })),
    call("FORM_COLUMNA", rect(), "balanceada", 0, 0.5, 1234),
    call("SIMULACION", rect(), 0, 0, 2000, 1, only({ rec: 0.9 })).then(([[error]]) => error.message),
  ]);
}

let inSlices, threads;
beforeAll(async () => (inSlices = await results()));
afterEach(() => threads?.end());

test.each([1, 3])("%i workers give the results of none, to the last digit", async (count) => {
  threads = threadsAsWorkers(count, DIST);
  expect(await results()).toEqual(inSlices);
  expect(threads.replies.filter((replies) => replies > 1)).toHaveLength(count);
});

test.each([
  [
    "cannot be created",
    () => {
      throw new Error("blocked");
    },
  ],
  ["cannot load", () => "throw new Error('no script')"],
  [
    "is from another build",
    () =>
      "postMessage('old'); onmessage = ({ data }) => postMessage({ values: new Float64Array(data.count) })",
  ],
  [
    "fails half way",
    (script) =>
      `${script};{ const work = onmessage; let left = 4; onmessage = (event) => { if (!left--) throw new Error('spent'); work(event); }; }`,
  ],
])("when a worker %s, the page does the work", async (_, alter) => {
  // prettier-ignore
  threads = threadsAsWorkers(2, DIST, alter);
  expect(await results()).toEqual(inSlices);
});

describe("with no workers", () => {
  const simulation = findFunction("SIMULACION");
  const args = (count, seed) => [rect(), 0.2, 9, count, seed].map((value) => [[value]]);

  test("a call stops at the first pause after it is cancelled, and leaves nothing half done", async () => {
    const cancellation = { aborted: false };
    const reports = [];
    const stop = (done) => (reports.push(done), (cancellation.aborted = done > 0));
    expect(await simulation.start(args(1_000_000, 1), cancellation, stop)).toEqual([[CANCELLED]]);
    expect(reports.at(-1)).toBeLessThan(0.5);

    expect(await simulation.start(args(300, 2), { aborted: true })).toEqual([[CANCELLED]]);
    expect((await simulation.start(args(300, 2), NEVER_CANCELLED))[1][0]).toBe(
      (await spill("SIMULACION", rect(), 0.2, 9, 300, 2))[1][0],
    );
  });

  test("every function that can be long is asynchronous", () => {
    const long = CATALOGUE.filter(({ group, start }) => group === "reliability" && start).map(
      ({ name }) => name,
    );
    expect(long.sort()).toEqual([
      "BETA_OBJETIVO",
      "BETA_RESUMEN",
      "CALIBRACION",
      "CALIBRACION_MALLA",
      "CONFIABILIDAD",
      "FORM_COLUMNA",
      "FORM_VARIABLES",
      "SIMULACION",
      "SIMULACION_HISTOGRAMA",
    ]);
  });
});
