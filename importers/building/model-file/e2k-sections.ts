// The materials and frame sections of an .e2k.
import type { FrameSection, Material, Reinforcement, SectionShape } from "../../../src/building/model";
import type { Draft } from "./draft";
import type { Entry, Records } from "./e2k-records";
import type { Fields } from "./fields";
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

const SECTION_KEYS =
  /^(material|shape|file|[db]|t[fw]b?|bb|twt|dis|\w+mod|notional\w+|area|as[23]|i22|i33|i23|j|torsion|[szr](22|33)\w*|\w*radius|fillet\w*|color|includeautorigidzonearea|autoselectdesigntype)$/;

export function materialNamed(records: Records, name: string, draft: Draft): Material | undefined {
  const fields = records.of("MATERIAL").get(name)?.fields;
  if (!fields) return undefined;
  // In ETABS 9, TYPE only says whether it is isotropic.
  const kind = materialKind(
    fields.word(/tropic$/.test(fields.word("type")) ? "designtype" : "type", "designtype"),
  );
  if (fields.word("lightweight") === "yes") draft.note(FINDINGS.lightweight, name);
  const fc = kind === "concrete" ? fields.positive("stress", "fc") : undefined;
  return { name, kind, E: fields.positive("stress", "e", "e1"), fc };
}

function barSizes(records: Records): Map<string, Bar> {
  const sizes = new Map<string, Bar>();
  for (const [name, { fields }] of records.of("REBARDEFINITION")) {
    const [area, diameter] = [fields.positive("area", "area"), fields.positive("length", "dia")];
    if (area && diameter) sizes.set(name, { area, diameter });
  }
  return sizes;
}

/** One solid shape of the base material, in a place that the file states in full. */
function drawnShape({ fields, lines }: Entry): SectionShape | undefined {
  const head = lines.find((line) => !line.has("shape"));
  const solids = lines.filter(
    (line) => line.has("shapetype") && !/rebar|reinf|^ref/.test(line.word("shapetype")),
  );
  const [solid] = solids;
  if (!head || !solid || solids.length > 1) return undefined;
  if (solid.has("material") && solid.text("material") !== fields.text("basematerial")) return undefined;
  const own = lines.filter((line) => line.text("shape") === solid.text("shape"));
  const isTurned = (line: Fields): boolean =>
    ["rotation", "angle", "ang", "radius"].some((key) => line.number("none", key)) ||
    line.namesWhere((key) => /mirror|flip/.test(key)).length > 0;
  if (own.some(isTurned)) return undefined;

  const angle = head.number("none", "angle") ?? 90;
  const type = solid.word("shapetype");
  if (type === "polygon") {
    const corners = own.filter((line) => line.has("polycorner"));
    requireWithin("corners", corners.length);
    const isWhole =
      corners.length === solid.number("none", "numcornerpts") &&
      corners.every((line, index) => line.number("none", "polycorner") === index + 1);
    const at = corners.map((line) => [line.required("length", "x"), line.required("length", "y")] as const);
    return isWhole ? drawnPolygon(at, angle) : undefined;
  }
  const [height, width] = [solid.positive("length", "d", "diameter"), solid.positive("length", "b")];
  if (/^(solid|conc(rete)?)?rect(angle|angular)?$/.test(type) && height && width)
    return drawnRectangle(height, width, angle);
  return /^(solid|conc(rete)?)?circ(le|ular)$/.test(type) && height
    ? { kind: "circle", diameter: height }
    : undefined;
}

export function sectionReader(records: Records, draft: Draft): (name: string) => FrameSection | undefined {
  const sizes = barSizes(records);
  const yieldOf = (material: string): number | undefined =>
    records.of("MATERIAL").get(material)?.fields.positive("stress", "fy");

  const steelOf = (fields: Fields, concrete: string): Reinforcement | undefined => {
    if (fields.word("type") !== "column") return undefined;
    const [, along2, along3, around] = /^(?:R-(\d+)-(\d+)|C-(\d+))$/i.exec(fields.text("pattern")) ?? [];
    const bar = (size: string, ...areas: string[]): Bar | undefined =>
      sizes.get(fields.text(size)) ?? barOfArea(fields.positive("area", ...areas), sizes);
    // ETABS 9 has no material for the bars: their strength is on the concrete.
    const isClear = fields.has("longbarmaterial", "longbararea");
    if (!isClear) draft.note(FINDINGS.centreCover);
    return reinforcementOf({
      isChecked: fields.word("designcheck") === "check",
      counts: around ? [Number(around)] : [Number(along2), Number(along3)],
      bar: bar("rebar", "longbararea", "bararea"),
      corner: bar("cornerrebar", "cornerbararea", "longcornerbararea"),
      tie: barOfArea(fields.positive("area", "confinebararea"), sizes),
      cover: fields.positive("length", "cover"),
      isClear,
      isSpiral: fields.word("transreinf").startsWith("spiral"),
      fy: yieldOf(fields.text("longbarmaterial") || concrete),
    });
  };
  const STEEL_KEYS =
    /^(type|pattern|transreinf|designcheck|cover\w*|(corner)?rebar|(long|confine)barmaterial|(long|corner|longcorner|confine)?bararea|confinebarspacing|numconfinebars\d|a[tb][ij])$/;

  return (name) => {
    const fields = records.of("FRAMESECTION").get(name)?.fields;
    if (!fields) return undefined;
    const drawing = records.of("SDSECTION").get(name);
    const material = drawing?.fields.text("basematerial") || fields.text("material");
    const steel = records.of("CONCRETESECTION").get(name)?.fields;
    const strange = fields.namesWhere((key) => !SECTION_KEYS.test(key));
    const strangeSteel = steel?.namesWhere((key) => !STEEL_KEYS.test(key)) ?? [];
    for (const key of [...strange, ...strangeSteel]) draft.note(FINDINGS.unknown, `${name}: ${key}`);

    const stated = steel && steelOf(steel, material);
    const drawnSteel: Reinforcement | undefined = drawing && {
      mode: drawing.fields.word("designcheck") === "check" ? "check" : "design",
      fy: yieldOf(material),
    };
    const area = fields.positive("area", "area");
    const [i22, i33] = [fields.positive("inertia", "i22"), fields.positive("inertia", "i33")];
    return frameSection({
      name,
      shape: fields.text("shape"),
      material: materialNamed(records, material, draft),
      depth: fields.positive("length", "d"),
      width: fields.positive("length", "b"),
      flange: fields.positive("length", "tf"),
      web: fields.positive("length", "tw"),
      isIrregular: strange.length > 0 || (fields.has("twt") && fields.text("twt") !== fields.text("tw")),
      drawn: drawing && drawnShape(drawing),
      properties: area && i22 && i33 ? { area, i22, i33 } : undefined,
      modifiers: {
        i22: fields.nonNegative("none", "i2mod") ?? 1,
        i33: fields.nonNegative("none", "i3mod") ?? 1,
      },
      // A key that is not understood could change the bars.
      reinforcement:
        drawnSteel ?? (stated && strangeSteel.length > 0 ? { ...stated, bars: undefined } : stated),
    });
  };
}
