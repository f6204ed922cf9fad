// Real models, which are other people's and so are not in the project.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { modelOf as exportOf } from "../support/importing";
import { modelOf, sheetsOfFiles } from "../support/text-models";

const FOLDER = join(__dirname, "..", "..", "..", "shared", "reference", "buildings");
const present = existsSync(FOLDER);
if (!present) process.stderr.write("Skipped: the real building models are not beside the project.\n");

const files = (...names) => Object.fromEntries(names.map((name) => [name, readFileSync(join(FOLDER, name))]));
const columnsOf = ({ members }) => members.filter(({ kind }) => kind === "column");

(present ? describe : describe.skip)("real models", () => {
  // ETABS's design table names each column's section, and its least steel is 1 % of the gross area.
  test.each([
    ["three-storeys", 40],
    ["ten-storeys", 93],
  ])("%s has the columns, sections and areas of its design table", (name, count) => {
    const model = modelOf(files(`${name}.e2k`));
    const lines = readFileSync(join(FOLDER, `${name}-design.csv`), "latin1")
      .trim()
      .split("\n")
      .slice(1);
    const designed = new Map(lines.map((line) => line.split(";")).map((row) => [`${row[0]} ${row[1]}`, row]));
    expect([columnsOf(model).length, designed.size, model.pDelta]).toEqual([count, count, true]);
    for (const { storey, label, section } of columnsOf(model)) {
      const row = designed.get(`${storey} ${label}`);
      expect(section).toBe(row[2]);
      const { shape, properties } = model.section(section);
      if (section.startsWith("LH")) expect(shape).toMatchObject({ kind: "unknown", reason: "drawn" });
      else expect(properties.area / 100).toBeCloseTo(Number(row[7]) * 1e6, 6);
    }
    expect(model.report).not.toMatch(/not understood|left out/);
  });

  test("ETABS 9 forces take the model's tonnes and metres", () => {
    const { frames, unmodelled } = exportOf(
      sheetsOfFiles(files("three-storeys.e2k", "three-storeys-forces.csv")),
    );
    expect([frames.length, unmodelled]).toEqual([40, []]);
    expect(frames[0]).toMatchObject({ id: "STORY2 C1", length: 2965, section: { h: 400, b: 600 } });
    expect(frames[0].cases.get("SU01")[""][0].N).toBeCloseTo(63.91 * 9806.65, 6);
  });

  test("ETABS 20: 68 of 85 columns span two storeys", () => {
    const model = modelOf(files("etabs20-tower.e2k"));
    const level = (joint) => model.storeys.findIndex(({ name }) => name === model.joints[joint].storey);
    const spans = columnsOf(model).map(({ ends: [i, j] }) => level(j) - level(i));
    expect([spans.length, spans.filter((span) => span === 2).length]).toEqual([85, 68]);
    expect(model.report).not.toMatch(/not understood|left out/);
  });

  test("SAP2000 25: a beam of 30 × 18 in, with the inertia that the file states", () => {
    const { members, sections, report } = modelOf(files("sap2000-v25.s2k"));
    expect(members).toMatchObject([{ kind: "beam", section: "BEAM" }]);
    expect(sections[0].properties.i33 / 25.4 ** 4).toBeCloseTo(40500, 6);
    expect(report).not.toContain("not understood");
  });
});
