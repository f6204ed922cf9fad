// A frame section from what any of the formats says of it.
import {
  UNMODIFIED,
  type BarLayout,
  type FrameSection,
  type Material,
  type Modifiers,
  type Reinforcement,
  type SectionPoint,
  type SectionProperties,
  type SectionShape,
  type UnknownShape,
} from "../../../src/building/model";
import { keyOf } from "./fields";
import {
  circleProperties,
  flangedProperties,
  hollow,
  outlineProperties,
  rectangleProperties,
  teeOutline,
} from "./gross-properties";

export interface StatedSection {
  readonly name: string;
  /** As the program names it. */
  readonly shape: string;
  readonly material?: Material;
  readonly depth?: number;
  readonly width?: number;
  readonly flange?: number;
  readonly web?: number;
  /** Turned over, or with a web that tapers: its sizes alone do not give its outline. */
  readonly isIrregular?: boolean;
  /** What Section Designer drew, where that is certain. */
  readonly drawn?: SectionShape;
  readonly properties?: SectionProperties;
  readonly modifiers?: Modifiers;
  readonly reinforcement?: Reinforcement;
}

const STEEL =
  /^(steel|coldformed)|wideflange|^(double)?(channel|angle)$|^(box)?tube$|^pipe$|joist|buckling|^autoselect/;

const unknown = (reason: UnknownShape, called: string): SectionShape =>
  called === "" ? { kind: "unknown", reason } : { kind: "unknown", reason, called };

/** Whatever it is made of. */
function outlineOf({ shape, depth, width, flange, web, isIrregular, drawn }: StatedSection): SectionShape {
  const word = keyOf(shape);
  if (word === "") return unknown("undefined", "");
  if (word === "nonprismatic") return unknown("nonprismatic", shape);
  if (/^(sdsection|sectiondesigner)$/.test(word)) return drawn ?? unknown("drawn", shape);
  if (/^((concrete)?rectang(ular|le)|steelplate)$/.test(word))
    return depth && width ? { kind: "rectangle", depth, width } : unknown("dimensions", shape);
  if (/^((concrete)?circ(le|ular)|steelrod)$/.test(word))
    return depth ? { kind: "circle", diameter: depth } : unknown("dimensions", shape);
  if (!/^(concrete)?tee$/.test(word) || isIrregular) return unknown("unsupported", shape);
  return depth && width && flange && web && flange < depth && web < width
    ? { kind: "polygon", outline: teeOutline({ depth, width, flange, web }) }
    : unknown("dimensions", shape);
}

function propertiesOf(outline: SectionShape, stated: StatedSection): SectionProperties | undefined {
  if (outline.kind === "rectangle") return rectangleProperties(outline.depth, outline.width);
  if (outline.kind === "circle") return circleProperties(outline.diameter);
  if (outline.kind === "polygon") return outlineProperties(outline.outline);
  const { depth, width, flange, web, properties } = stated;
  const word = keyOf(stated.shape);
  if (properties) return { ...properties, depth, width };
  if (/^(steel|concrete)?pipe$/.test(word) && depth && web && 2 * web < depth)
    return hollow(circleProperties(depth), circleProperties(depth - 2 * web));
  return depth && width && flange && web ? flangedProperties(word, { depth, width, flange, web }) : undefined;
}

export function frameSection(stated: StatedSection): FrameSection {
  const { name, material, modifiers = UNMODIFIED, reinforcement } = stated;
  const outline = outlineOf(stated);
  const properties = propertiesOf(outline, stated);
  const common = { name, material, properties, modifiers };
  const word = keyOf(stated.shape);
  const isComposite = /filled|encase/.test(word);
  // SAP2000 calls a steel bar Rectangular or Circle too: only its material tells.
  if (!isComposite && (material ? material.kind === "steel" : STEEL.test(word)))
    return { ...common, shape: { kind: "steel" } };
  if (outline.kind !== "unknown" && material?.kind === "other")
    return { ...common, shape: unknown("unsupported", `${stated.shape}, ${material.name}`) };
  const isFlat = outline.kind === "polygon" && !properties;
  return { ...common, shape: isFlat ? unknown("dimensions", stated.shape) : outline, reinforcement };
}

export function materialKind(word: string): Material["kind"] {
  return word === "concrete"
    ? "concrete"
    : /^(steel|coldformed|rebar|tendon)$/.test(word)
      ? "steel"
      : "other";
}

/** From Section Designer's X and Y. `angle` runs from X to axis 2, and is 90° unless the user turned the axes. */
export function drawnPolygon(
  corners: readonly (readonly [x: number, y: number])[],
  angle: number,
): SectionShape {
  const radians = (angle * Math.PI) / 180;
  const exact = (value: number): number => (angle % 90 === 0 ? Math.round(value) : value);
  const [cos, sin] = [exact(Math.cos(radians)), exact(Math.sin(radians))];
  const outline = corners.map(([x, y]): SectionPoint => [x * cos + y * sin + 0, y * cos - x * sin + 0]);
  return { kind: "polygon", outline };
}

/** A rectangle of Section Designer has its height along Y. */
export function drawnRectangle(height: number, width: number, angle: number): SectionShape {
  if (angle % 180 === 0) return { kind: "rectangle", depth: width, width: height };
  if (angle % 90 === 0) return { kind: "rectangle", depth: height, width };
  return drawnPolygon(
    [
      [0, 0],
      [width, 0],
      [width, height],
      [0, height],
    ],
    angle,
  );
}

export interface Bar {
  readonly area: number;
  readonly diameter: number;
}

/** The size in the model's list that has this area, or else a round bar of it. */
export function barOfArea(area: number | undefined, sizes: ReadonlyMap<string, Bar>): Bar | undefined {
  if (area === undefined) return undefined;
  const listed = [...sizes.values()].find((bar) => Math.abs(bar.area - area) < 1e-4 * area);
  return { area, diameter: listed?.diameter ?? Math.sqrt((4 * area) / Math.PI) };
}

export interface StatedSteel {
  readonly isChecked: boolean;
  /** On a face parallel to axis 2 and on one parallel to axis 3, or around a circle. */
  readonly counts: readonly (number | undefined)[];
  readonly bar?: Bar;
  readonly corner?: Bar;
  readonly tie?: Bar;
  readonly cover?: number;
  /** Whether the cover stops at the ties, rather than at the centre of the bars. */
  readonly isClear: boolean;
  readonly isSpiral: boolean;
  readonly fy?: number;
}

const MOST_BARS = 1000;

function barsOf({ counts, bar, corner }: StatedSteel): BarLayout | undefined {
  const [first = 0, second = 0] = counts;
  const isCount = (count: number): boolean => Number.isInteger(count) && count >= 2 && count <= MOST_BARS;
  if (!bar || !isCount(first)) return undefined;
  if (counts.length === 1) return { kind: "circular", count: first, area: bar.area };
  if (!isCount(second)) return undefined;
  const cornerArea = corner && corner.area !== bar.area ? corner.area : undefined;
  return { kind: "rectangular", along2: first, along3: second, area: bar.area, cornerArea };
}

export function reinforcementOf(steel: StatedSteel): Reinforcement {
  const { isChecked, bar, corner, tie, cover, isClear, isSpiral, fy } = steel;
  // The thicker bar sets the centre further in, which is the safe side.
  const inset = bar && tie && tie.diameter + Math.max(bar.diameter, corner?.diameter ?? 0) / 2;
  const toCentre = !isClear ? cover : cover === undefined || inset === undefined ? undefined : cover + inset;
  return {
    mode: isChecked ? "check" : "design",
    bars: isChecked && toCentre !== undefined ? barsOf(steel) : undefined,
    cover: toCentre,
    clearCover: isClear ? cover : undefined,
    tieDiameter: tie?.diameter,
    transverse: isSpiral ? "spiral" : "ties",
    fy,
  };
}
