// The materials and frame sections of a model's tables.
import type { FrameSection, Material, Reinforcement, SectionShape } from "../../../src/building/model";
import type { Draft } from "./draft";
import { requireWithin } from "./limits";
import { FINDINGS } from "./remarks";
import {
  barOfArea,
  drawnPolygon,
  drawnRectangle,
  frameSection,
  materialKind,
  reinforcementOf,
  type Bar,
} from "./sections";
import { Rows, TITLE, type ModelTables } from "./tables";
import type { TableKind } from "./table-titles";

/** The shapes of Section Designer that add nothing to an outline. */
const NOT_SOLID = ["nreinfsing", "nreinfline", "nreinfrect", "nreinfcirc", "nrefline", "nrefcirc"];

const SECTION_KEYS = ["sectionname", "name", "frameproperty"];

export class TableSections {
  private readonly groups = new Map<TableKind, ReadonlyMap<string, Rows["rows"]>>();
  private readonly sizes = new Map<string, Bar>();

  constructor(
    private readonly tables: ModelTables,
    private readonly draft: Draft,
  ) {
    for (const row of tables.of("barSizes")) {
      const [area, diameter] = [row.positive("area", "area"), row.positive("length", "diameter")];
      if (area && diameter) this.sizes.set(row.name("rebarid", "name"), { area, diameter });
    }
  }

  material(name: string): Material | undefined {
    const [general, concrete, steel] = [
      this.about("materials", name),
      this.about("concretes", name),
      this.about("steels", name),
    ];
    const all = new Rows([...general.rows, ...concrete.rows, ...steel.rows]);
    const type =
      general.word("type") || (concrete.rows.length > 0 ? "concrete" : steel.rows.length > 0 ? "steel" : "");
    // A table of concretes lists them all.
    if (type === "" && (name === "" || !this.tables.has("concretes"))) return undefined;
    if (concrete.isYes("ltwtconc", "lightweight")) this.draft.note(FINDINGS.lightweight, name);
    return {
      name,
      kind: materialKind(type),
      E: all.positive("stress", "e1", "e"),
      fc: concrete.positive("stress", "fc"),
    };
  }

  /** `overwrite` is a material that a member has in place of its section's. */
  section(name: string, overwrite?: string): FrameSection | undefined {
    const own = this.about("sections", name);
    if (own.rows.length === 0) return undefined;
    const drawing = this.about("drawings", name);
    const material = overwrite ?? (drawing.text("basemat") || own.text("material"));
    const titled = own.rows
      .map((row) => /definitions\W+((?:concrete|steel).*)/i.exec(row.text(TITLE))?.[1])
      .find(Boolean);
    const shape = own.text("shape") || (titled ?? "");
    const sizes = {
      depth: own.positive("length", "t3", "depth", "diameter", "totaldepth"),
      width: own.positive("length", "t2", "width", "totalwidth", "topflangewidth"),
    };
    const isPlain = /^(concrete )?(rectangular|circle)$/i.test(shape) && sizes.depth !== undefined;
    const [area, i22, i33] = isPlain
      ? []
      : [own.positive("area", "area"), own.positive("inertia", "i22"), own.positive("inertia", "i33")];
    const drawnSteel: Reinforcement | undefined =
      drawing.rows.length > 0
        ? { mode: drawing.word("dsgnorchck") === "check" ? "check" : "design" }
        : undefined;
    return frameSection({
      name: overwrite === undefined ? name : `${name} (${overwrite})`,
      shape,
      material: this.material(material),
      ...sizes,
      flange: own.positive("length", "tf", "flangethickness", "topflangethickness"),
      web: own.positive("length", "tw", "webthickness"),
      isIrregular: own.isYes("mirrorabout2", "mirror2") || own.isYes("mirrorabout3", "mirror3"),
      drawn: this.drawnShape(name, drawing),
      properties: area && i22 && i33 ? { area, i22, i33 } : undefined,
      modifiers: {
        i22: own.nonNegative("none", "i2mod", "i22modifier") ?? 1,
        i33: own.nonNegative("none", "i3mod", "i33modifier") ?? 1,
      },
      reinforcement: drawnSteel ?? this.steel(name),
    });
  }

  allSteel(): Map<string, Reinforcement | undefined> {
    return new Map(
      [...this.tables.byName(["bars"], ...SECTION_KEYS).keys()].map((name) => [name, this.steel(name)]),
    );
  }

  private steel(section: string): Reinforcement | undefined {
    const own = this.about("bars", section);
    if (own.rows.length === 0) return undefined;
    const bar = (names: string[], area: string): Bar | undefined =>
      this.sizes.get(own.text(...names)) ?? barOfArea(own.positive("area", area), this.sizes);
    const isRound = own
      .word("reinfconfig", "longconfiguration", "reinforcementconfiguration")
      .startsWith("circ");
    const count = (...keys: string[]): number | undefined => own.number("none", ...keys);
    const corner = isRound ? undefined : bar(["cornerbarsize"], "cornerbararea");
    const isCornerUnknown = !isRound && !corner && own.text("cornerbarsize") !== "";
    return reinforcementOf({
      isChecked:
        own.word("reinftype", "designorcheck") === "check" || /^(no|false)$/.test(own.word("isdesigned")),
      counts: isRound
        ? [count("numbarscirc", "numberbarscircular", "numberbars", "longbars", "longbarscircular")]
        : [
            count("numbars2dir", "numberbars2dir", "longbars2axis"),
            count("numbars3dir", "numberbars3dir", "longbars3axis"),
          ],
      bar: isCornerUnknown ? undefined : bar(["barsizel", "longitudinalbarsize"], "longrebararea"),
      corner,
      tie: bar(["barsizec", "tiebarsize"], "tranrebararea"),
      cover: own.positive("length", "cover", "clearcovertoties"),
      isClear: true,
      isSpiral: own.word("latreinf", "tranrebartype").startsWith("spiral"),
      fy: this.about(
        "steels",
        own.text("rebarmatl", "longrebarmaterial", "longitudinalbarmaterial"),
      ).positive("stress", "fy"),
    });
  }

  /** One solid shape of the base material, neither turned nor rounded. */
  private drawnShape(name: string, drawing: Rows): SectionShape | undefined {
    const solids = NOT_SOLID.reduce(
      (left, key) => left - (drawing.number("none", key) ?? 0),
      drawing.number("none", "ntotalshp") ?? 0,
    );
    const [polygon, rectangle, circle] = [
      this.about("drawnPolygons", name),
      this.about("drawnRectangles", name),
      this.about("drawnCircles", name),
    ];
    const rows = [...polygon.rows, ...rectangle.rows, ...circle.rows];
    if (solids !== 1 || new Set(rows.map((row) => row.text("shapename"))).size !== 1) return undefined;
    if (new Rows(rows).text("shapemat") !== drawing.text("basemat")) return undefined;
    if (rows.some((row) => row.number("none", "rotation") || row.number("none", "radius"))) return undefined;
    const angle = drawing.number("none", "axisangle") ?? 90;
    const [height, width] = [rectangle.positive("length", "height"), rectangle.positive("length", "width")];
    if (height && width) return drawnRectangle(height, width, angle);
    const diameter = circle.positive("length", "diameter");
    if (diameter) return { kind: "circle", diameter };
    requireWithin("corners", polygon.rows.length);
    return drawnPolygon(
      polygon.rows.map((row) => [row.required("length", "x"), row.required("length", "y")]),
      angle,
    );
  }

  private about(kind: TableKind, name: string): Rows {
    const keys = /^(materials|concretes|steels)$/.test(kind) ? ["material", "name"] : SECTION_KEYS;
    const group = this.groups.get(kind) ?? this.tables.byName([kind], ...keys);
    this.groups.set(kind, group);
    return new Rows(group.get(name));
  }
}
