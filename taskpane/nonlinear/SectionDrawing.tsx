import type { JSX } from "preact";
import { isReinforced, type Section } from "../../src/sections/section";
import { barsOf, placesBars } from "../../src/sections/shapes";

interface Props {
  readonly section: Section;
  /** Pixels for a millimetre. The drawing is centred on the origin. */
  readonly scale: number;
  /** The depths, in millimetres, between which it is compressed. */
  readonly compressed: readonly [from: number, to: number];
}

const MIN_STEEL = 1.5;

/** Every shape is drawn as a rectangle, with its corners rounded to this share of its depth. */
const CORNER: Readonly<Record<Section["shape"], number>> = {
  rectangle: 0,
  bars: 0,
  polygon: 0,
  tube: 0,
  circle: 1,
  roundTube: 1,
};

export function SectionDrawing({ section, scale, compressed: [from, to] }: Props): JSX.Element {
  const [b, h] = [section.b * scale, section.h * scale];
  const outline = (inset: number, look: string): JSX.Element => (
    <rect
      class={look}
      x={inset - b / 2}
      y={inset - h / 2}
      width={Math.max(0, b - 2 * inset)}
      height={Math.max(0, h - 2 * inset)}
      rx={CORNER[section.shape] * h}
    />
  );
  const wall = isReinforced(section) ? 0 : Math.max(MIN_STEEL, section.t * scale);
  return (
    <>
      <clipPath id="esb-compressed">
        <rect x={-b / 2} y={from * scale - h / 2} width={b} height={(to - from) * scale} />
      </clipPath>
      {outline(0, wall > 0 ? "steel" : "concrete")}
      {wall > 0 && outline(wall, "concrete")}
      <g clip-path="url(#esb-compressed)">{outline(wall, "compressed")}</g>
      {isReinforced(section) &&
        barsOf(section).map(({ x, y, area }, index) => {
          if (placesBars(section)) {
            const radius = Math.max(MIN_STEEL, Math.sqrt(area / Math.PI) * scale);
            return <circle key={index} class="steel" cx={x * scale} cy={-y * scale} r={radius} />;
          }
          // A layer does not say where its bars lie, so it is drawn as a plate of its area.
          const width = 0.8 * b;
          const depth = Math.max(MIN_STEEL, (area * scale * scale) / width);
          return (
            <rect
              key={index}
              class="steel"
              x={-width / 2}
              y={-y * scale - depth / 2}
              width={width}
              height={depth}
            />
          );
        })}
    </>
  );
}
