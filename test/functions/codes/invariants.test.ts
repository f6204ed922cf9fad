import fc from "fast-check";
import { real } from "../../support/arbitraries";
import { checked, columnCalls, columnRows, sectionText } from "../../support/code-tables";

const KGF = 9.80665;
const KIP = 4448.2216152605;

/** The size of each unit in those of SI: mm, m, MPa and kN. */
const SYSTEMS = {
  MKS: { size: 10, length: 1, stress: KGF / 100, force: KGF },
  US: { size: 25.4, length: 0.3048, stress: KIP / 25.4 ** 2, force: KIP / 1000 },
  "kgf-cm": { size: 10, length: 0.01, stress: KGF / 100, force: KGF / 1000 },
};

function unitOf(key, { size, length, stress, force }) {
  if (/^(b|h|D|rec)$/.test(key)) return size;
  if (/^(Asp?|barra)$/.test(key)) return size ** 2;
  if (/^(fc|fy|E[cs])$/.test(key)) return stress;
  if (/^luy?$/.test(key)) return length;
  if (/^(P[usc]|sumaP)/.test(key)) return force;
  if (/^M/.test(key)) return force * length;
  return /^EI/.test(key) ? force * length ** 2 : 1;
}

const convert = (values, system, power) =>
  Object.fromEntries(
    Object.entries(values).map(([key, value]) => [
      key,
      typeof value === "number" ? value * unitOf(key, system) ** power : value,
    ]),
  );

function expectSame({ nota, ...row }, { nota: other, ...expected }, tolerance = 1e-9) {
  for (const [key, value] of Object.entries(expected)) {
    if (typeof value === "number")
      expect([key, Math.abs(row[key] - value) <= tolerance * Math.abs(value)]).toEqual([key, true]);
    else expect([key, row[key]]).toEqual([key, value]);
  }
  expect(nota.replace(/[-\d.e+]+( \S+)?/g, "")).toBe(other.replace(/[-\d.e+]+( \S+)?/g, ""));
}

const inSystem = ({ row, section }, name) => ({
  ...convert(row, SYSTEMS[name], -1),
  seccion: section && sectionText(convert(section, SYSTEMS[name], -1), name),
});

test("the same column gives the same answer in every system, with one printing's constants", () => {
  fc.assert(
    fc.property(
      columnCalls,
      fc.constantFrom(...Object.keys(SYSTEMS)),
      ({ code, options = "", column }, name) => {
        const result = checked(inSystem(column, name), code, `constantes=SI; ${options}`, name);
        expectSame(convert(result, SYSTEMS[name], 1), checked(column.row, code, options));
      },
    ),
  );
});

test("NSR and EC2 have one printing, so they need no option for that", () => {
  fc.assert(
    fc.property(
      columnRows,
      fc.constantFrom("NSR-98", "NSR-10", "EC2"),
      fc.constantFrom("MKS", "US"),
      (column, code, name) => {
        expectSame(
          convert(checked(inSystem(column, name), code, undefined, name), SYSTEMS[name], 1),
          checked(column.row, code),
        );
      },
    ),
    { numRuns: 60 },
  );
});

test("the other codes differ between systems as their printed constants do", () => {
  const column = { row: { b: 400, h: 500, fc: 32, lu: 5.5, k: 1, Pu: 1200, M1: 120, M2: 150, betad: 0.6 } };
  const ratio = (code, name, key) =>
    convert(checked(inSystem(column, name), code, undefined, name), SYSTEMS[name], 1)[key] /
    checked(column.row, code)[key];
  expect(ratio("NTC-2004", "MKS", "EI")).toBeNear((14_000 * Math.sqrt(SYSTEMS.MKS.stress)) / 4400, 1e-12);
  expect(ratio("NTC-2004", "US", "EI")).toBeNear(1, 1e-12);
  expect(ratio("ACI-318-19", "MKS", "EI")).toBeNear((15_100 * Math.sqrt(SYSTEMS.MKS.stress)) / 4700, 1e-12);
  expect(ratio("ACI-318-19", "US", "EI")).toBeNear(
    (57_000 * Math.sqrt(SYSTEMS.US.stress / 1000)) / 4700,
    1e-12,
  );
  expect(ratio("ACI-318-19", "US", "Mmin")).toBeNear(30.24 / 30, 1e-12);
});

test("a section may be in other units than its table", () => {
  fc.assert(
    fc.property(columnCalls, ({ code, options, column }) => {
      expectSame(
        checked({ ...column.row, seccion: inSystem(column, "US").seccion }, code, options),
        checked(column.row, code, options),
      );
    }),
    { numRuns: 60 },
  );
});

test("it does not matter which end is first", () => {
  const other = (key) =>
    key
      .replace(/^M([12])/, (_, end) => `M${3 - end}`)
      .replace(/^psi([AB])/, (_, end) => (end === "A" ? "psiB" : "psiA"));
  fc.assert(
    fc.property(columnCalls, ({ code, options, column: { row } }) => {
      expectSame(
        checked(
          Object.fromEntries(Object.entries(row).map(([key, value]) => [other(key), value])),
          code,
          options,
        ),
        checked(row, code, options),
      );
    }),
  );
});

test("nor, with the bars turned too, which sign is positive", () => {
  fc.assert(
    fc.property(columnCalls, ({ code, options, column: { row, section } }) => {
      // An odd circle cannot be turned, and with no load at all the moment has no sign.
      fc.pre(!(section?.n % 2) && row.Pu > 0);
      const turned = Object.fromEntries(
        Object.entries(row).map(([key, value]) => [key, /^M[12]/.test(key) && value ? -value : value]),
      );
      if (section?.shape === "RECT")
        turned.seccion = sectionText({ ...section, As: section.Asp, Asp: section.As });
      // Deducted bars can give one load two nearly equal states, and a mirror image may land on the other.
      expectSame(
        checked(turned, code, options),
        checked(row, code, options),
        section?.shape === "CIRC" ? 2e-3 : 1e-9,
      );
    }),
  );
});

test("the design moment is never below the first-order one or the minimum", () => {
  let answered = 0;
  fc.assert(
    fc.property(columnCalls, ({ code, options, column: { row } }) => {
      const { Mc, Mmin, delta_ns, delta_s } = checked(row, code, options);
      if (Mc === "") return;
      answered++;
      const ends = [row.M1 + delta_s * (row.M1s ?? 0), row.M2 + delta_s * (row.M2s ?? 0)];
      expect(Mc * (1 + 1e-12)).toBeGreaterThanOrEqual(Math.max(Mmin, ...ends.map(Math.abs)));
      expect(Math.min(delta_ns, delta_s)).toBeGreaterThanOrEqual(1);
    }),
  );
  expect(answered).toBeGreaterThan(60);
});

test("a longer column never has a smaller design moment", () => {
  fc.assert(
    fc.property(columnCalls, real(1, 1.5), ({ code, options, column: { row } }, factor) => {
      const [short, long] = [row, { ...row, lu: row.lu * factor }].map((one) => checked(one, code, options));
      // NSR-98's two designs take Cm from different moments.
      fc.pre(short.Mc !== "" && long.Mc !== "" && /Diseño C/.test(short.nota) === /Diseño C/.test(long.nota));
      expect(long.Mc * (1 + 1e-12)).toBeGreaterThanOrEqual(short.Mc);
    }),
    { numRuns: 100 },
  );
});
