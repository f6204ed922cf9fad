// Tables of columns shared among the built worker.js, on real threads.
import { DIST, HostError, loadBuiltFunctions } from "../../../scripts/built-functions";
import { threadsAsWorkers } from "../../../scripts/thread-workers";
import { CANCELLED } from "../../../functions/boundary/slices";
import { findFunction } from "../../../functions/catalogue";

const HEADER = "id;combinacion;b;h;fc;fy;rec;armado;lu;luy;k;Pu (tf);M1;M2;betad;Ec".split(";");

/** With what only the whole table settles: its decimal mark, its blanks as 0, a merged cell, and rows' places. */
function building(size) {
  const rows = Array.from({ length: size }, (_, row) => [
    ...[`C${Math.floor(row / 2) % 420}`, `U${row}`, 400, 450, 28, 420, 60, "8Ø20", 3, 3, 1],
    ...[20 + ((row * 37) % 190), row % 70, (row * 7) % 160, 0.6, 0],
  ]);
  const edit = (row, key, cell) => (rows[row][HEADER.indexOf(key)] = cell);
  edit(0, "betad", "0,5");
  edit(size - 2, "lu", "3,250");
  edit(size - 11, "luy", 0);
  edit(size - 21, "M1", new HostError("#REF!"));
  edit(size - 41, "M2", 380);
  edit(size - 31, "M2", "mucho");
  rows[300] = HEADER.map(() => 0);
  rows[400] = HEADER;
  return [HEADER.map((_, column) => (column === 0 ? "Torre A" : 0)), HEADER, ...rows];
}

const TABLE = building(860);
// Finding the steel makes the pieces small, and so the table need not be long.
const STEEL = [["acero", "si"]];

async function results() {
  const call = loadBuiltFunctions();
  return Promise.all([
    call("COLUMNAS", TABLE, "NSR-10", "SI", STEEL),
    call("COLUMNAS_RIGE", TABLE, "NSR-10", "SI", STEEL),
    call("COLUMNAS_DISENO", TABLE, "NSR-10", "SI", "barras=25"),
    Promise.resolve(call("COLUMNAS", TABLE, "NSR-10", "SI", "acero=si; fluencia=2")).then(
      ([[{ message }]]) => message,
    ),
  ]);
}

let alone, threads;
beforeAll(async () => (alone = await results()));
afterEach(() => threads?.end());

test("two workers give the results of none, to the last digit", async () => {
  threads = threadsAsWorkers(2, DIST);
  expect(await results()).toEqual(alone);
  // The greeting, and at least twelve pieces of each call.
  expect(threads.replies[0] + threads.replies[1]).toBeGreaterThan(36);
  const states = new Set(alone[0].map((row) => row.at(-2)));
  expect([...states].sort()).toEqual(["", "cumple", "dato inválido", "estado", "no cumple"]);
});

test("when the workers fail half way, the page does the rest", async () => {
  const spent =
    "{ const work = onmessage; let left = 3; onmessage = (event) => { if (!left--) throw new Error('spent'); work(event); }; }";
  threads = threadsAsWorkers(2, DIST, (script) => `${script};${spent}`);
  expect(await loadBuiltFunctions()("COLUMNAS", TABLE, "NSR-10", "SI", STEEL)).toEqual(alone[0]);
});

test("a shared call can be cancelled", async () => {
  // Workers that cannot start leave the pieces to the page.
  Object.assign(globalThis, { Worker: () => undefined });
  try {
    const cancellation = { aborted: false };
    const args = [TABLE.slice(0, 650), [["NSR-10"]], [["SI"]], STEEL];
    const stopHalfWay = (done) => (cancellation.aborted = done > 0.1);
    expect(await findFunction("COLUMNAS").start(args, cancellation, stopHalfWay)).toEqual([[CANCELLED]]);
  } finally {
    delete globalThis.Worker;
  }
});
