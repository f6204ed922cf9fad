// Small buildings as data, with forces to go with them. Lengths in mm.
import { UNIT_SYSTEMS } from "../../functions/boundary/units";
import { norma } from "../../functions/catalogue/shared-arguments";
import { buildingJob } from "../../importers/building/job";
import { readModel } from "../../importers/building/model";
import { UNMODIFIED } from "../../src/building/model";
import { finish } from "../../src/numerics/work";

export const CONCRETE = { name: "C28", kind: "concrete", E: 25000, fc: 28 };

export const FIXED = ["ux", "uy", "uz", "rx", "ry", "rz"];

export const rectangle = (name, width, depth, more = {}) => ({
  name,
  shape: { kind: "rectangle", depth, width },
  material: CONCRETE,
  properties: {
    area: width * depth,
    i33: (width * depth ** 3) / 12,
    i22: (depth * width ** 3) / 12,
    depth,
    width,
  },
  modifiers: UNMODIFIED,
  reinforcement: { mode: "design", cover: 60, fy: 420 },
  ...more,
});

const sum = (name, terms) => ({
  name,
  kind: "add",
  design: true,
  terms: Object.entries(terms).map(([load, factor]) => ({ of: "case", name: load, factor })),
});

export class Sketch {
  storeys = [
    { name: "BASE", elevation: 0, height: 0 },
    { name: "N1", elevation: 4000, height: 4000 },
    { name: "N2", elevation: 7000, height: 3000 },
  ];
  joints = [];
  members = [];
  panels = [];
  sections = [
    rectangle("COL", 600, 400),
    rectangle("V60", 300, 600),
    rectangle("V45", 300, 450),
    rectangle("V50", 250, 500),
  ];
  cases = [
    { name: "D", kind: "dead" },
    { name: "L", kind: "live" },
    { name: "EX", kind: "seismic" },
    { name: "EY", kind: "seismic" },
    { name: "SX", kind: "spectrum" },
  ];
  combinations = [sum("U1", { D: 1.2, L: 1.6 })];
  pDelta = true;

  joint([x, y, z], more = {}) {
    let index = this.joints.findIndex((joint) => joint.x === x && joint.y === y && joint.z === z);
    if (index < 0)
      index =
        this.joints.push({ label: `${this.joints.length}`, x, y, z, restraints: z === 0 ? FIXED : [] }) - 1;
    Object.assign(this.joints[index], more);
    return index;
  }

  add(kind, id, from, to, section, more = {}) {
    const [storey, label] = id.split(" ");
    const ends = [this.joint(from), this.joint(to)];
    this.members.push({
      kind,
      storey,
      label,
      ends,
      section,
      angle: 0,
      releases: [[], []],
      modifiers: UNMODIFIED,
      ...more,
    });
    return this;
  }

  panel(kind, id, corners, more = {}) {
    const [storey, label] = id.split(" ");
    this.panels.push({
      kind,
      storey,
      label,
      corners: corners.map((at) => this.joint(at)),
      material: CONCRETE,
      ...more,
    });
    return this;
  }

  combine(name, terms) {
    this.combinations.push(sum(name, terms));
    return this;
  }

  change(id, more) {
    Object.assign(
      this.members.find(({ storey, label }) => `${storey} ${label}` === id),
      more,
    );
    return this;
  }

  without(pattern) {
    this.members = this.members.filter(({ storey, label }) => !pattern.test(`${storey} ${label}`));
    return this;
  }
}

/**
 * Bays of 6 and 4 m in X and one of 5 m in Y; storeys of 4 and 3 m. C1 to C3 stand on y = 0, and C4 to C6 behind them.
 * The beams along X are X1 and X2, then X3 and X4; those along Y are Y1 to Y3.
 */
export function smallFrame() {
  const frame = new Sketch();
  for (const { name, elevation: z, height } of frame.storeys.slice(1)) {
    for (const [row, y] of [0, 5000].entries()) {
      for (const [line, x] of [0, 6000, 10000].entries()) {
        frame.add("column", `${name} C${3 * row + line + 1}`, [x, y, z - height], [x, y, z], "COL");
        if (row === 0) frame.add("beam", `${name} Y${line + 1}`, [x, 0, z], [x, 5000, z], "V50");
      }
      frame.add("beam", `${name} X${2 * row + 1}`, [0, y, z], [6000, y, z], "V60");
      frame.add("beam", `${name} X${2 * row + 2}`, [6000, y, z], [10000, y, z], "V45");
    }
  }
  return frame;
}

const GRAVITY = { U1: { P: 1000, M3: [-40, 60], M2: [10, -20] } };

/**
 * A table of forces in kN and m, with compression positive. Each case has its moments at the two ends of every column;
 * `loads` may also be a function of the column's id. A name may end in Max or Min.
 */
export function forcesSheet(building, loads = GRAVITY) {
  const rows = building.members
    .filter(({ kind }) => kind === "column")
    .flatMap(({ storey, label, ends }) => {
      const [I, J] = ends.map((end) => building.joints[end]);
      const length = Math.hypot(J.x - I.x, J.y - I.y, J.z - I.z) / 1000;
      const own = typeof loads === "function" ? loads(`${storey} ${label}`) : loads;
      return Object.entries(own).flatMap(([name, { P, M3 = [0, 0], M2 = [0, 0] }]) =>
        [0, 1].map((end) => [storey, label, name, end * length, -P, M2[end], M3[end]]),
      );
    });
  const header = ["Story", "Column", "Load Case/Combo", "Station (m)", "P (kN)", "M2 (kN-m)", "M3 (kN-m)"];
  return { name: "Forces", rows: [["TABLE: Column Forces"], header, ...rows] };
}

export function jobOf(building, { loads, sheets = [], code = "ACI-318-19", units = "SI", ...settings } = {}) {
  const results = finish(readModel([forcesSheet(building, loads), ...sheets]));
  const system = UNIT_SYSTEMS.find(({ name }) => name === units);
  return finish(
    buildingJob(building, results, { code: norma.read(code, "norma", system), units: system, ...settings }),
  );
}

export const columnOf = (job, id) => job.columns.find((column) => column.id === id);
