// The shapes of section text that describe a polygon: by its vertices, or by the sizes of its walls.
import { centred, type Drawing } from "../../../src/sections/polygon-section";
import type { ReinforcedSection } from "../../../src/sections/section";
import { alongFaces, WALLED, type Walls } from "../../../src/sections/walled";
import { badInput } from "../../boundary/cells";
import type { Values } from "../../boundary/parameter";
import type { UnitSystem } from "../../boundary/units";
import { same } from "../../language";
import { sectionSize } from "../shared-arguments";
import { bar, MAX_BARS } from "./bar";
import { requireSound } from "./drawing-faults";
import { outline, rec, REINFORCED_OPTIONS, requireLess, strengths, withSoundSteel } from "./fields";
import { barList, vertexList } from "./polygon-fields";
import { shape, type Shape } from "./shape-text";

type Materials = Values<typeof strengths & typeof REINFORCED_OPTIONS>;

function sectionOf(
  drawing: Drawing,
  { fc, fy, transversal: transverse, descontar: deduct }: Materials,
  Es: number,
  units: UnitSystem,
): ReinforcedSection {
  requireSound(drawing, units);
  const section = { ...centred(drawing), fc, fy, Es, transverse, deduct };
  for (const side of ["b", "h"] as const) outline[side].read(section[side] / units.size.scale, side, units);
  return withSoundSteel(section, "Ast", units);
}

export const POLYGON = shape(
  "POLIGONO",
  { vertices: vertexList, barras: barList, ...strengths },
  REINFORCED_OPTIONS,
  (fields, Es, units) => sectionOf({ contours: fields.vertices, bars: fields.barras }, fields, Es, units),
);

const WALL_FIELDS = {
  ...outline,
  tw: sectionSize({
    es: "Espesor del alma, o de cada pared que corre a lo largo de h.",
    en: "Thickness of the web, or of each wall that runs along h.",
  }),
  tf: sectionSize({
    es: "Espesor del patín, o de cada pared que corre a lo largo de b.",
    en: "Thickness of the flange, or of each wall that runs along b.",
  }),
  rec,
  s: sectionSize({
    es: "Separación máxima entre centros de barras, a lo largo de cada cara.",
    en: "Greatest spacing of the bars' centres along each face.",
  }),
  barra: bar,
  ...strengths,
};

/** `count` walls of each thickness lie across the section. */
function walled(
  word: string,
  draw: (walls: Walls) => Drawing["contours"],
  count: 1 | 2,
): Shape<typeof WALL_FIELDS, typeof REINFORCED_OPTIONS> {
  return shape(word, WALL_FIELDS, REINFORCED_OPTIONS, (fields, Es, units) => {
    const { b, h, tw, tf, rec: cover, s, barra } = fields;
    requireLess("tw", tw, b / count, same(count > 1 ? "b/2" : "b"), units);
    requireLess("tf", tf, h / count, same(count > 1 ? "h/2" : "h"), units);
    requireLess("rec", cover, Math.min(tw, tf) / 2, same(tw < tf ? "tw/2" : "tf/2"), units);
    const contours = draw(fields);
    const bars = alongFaces(contours, cover, s).map((place) => ({ ...place, area: barra.area }));
    if (bars.length > MAX_BARS) {
      throw badInput({
        es: `s da ${bars.length} barras, y el máximo es ${MAX_BARS}.`,
        en: `s gives ${bars.length} bars, and the most is ${MAX_BARS}.`,
      });
    }
    return sectionOf({ contours, bars }, fields, Es, units);
  });
}

export const ANGLE = walled("L", WALLED.angle, 1);
export const TEE = walled("T", WALLED.tee, 1);
export const CROSS = walled("CRUZ", WALLED.cross, 1);
export const HOLLOW = walled("HUECA", WALLED.hollow, 2);
