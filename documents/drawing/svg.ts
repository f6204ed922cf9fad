// A drawing as SVG.
import { escaped } from "../typeset/escape";
import { OVERHANG, PRINTED, type Drawing, type Figure } from "./section-drawing";

const rounded = (value: number): number => Math.round(100 * value) / 100;

/** A path's `d`, to be filled by the even-odd rule. */
export function pathOf({ role, contours, discs }: Figure): string {
  const lines = contours.map(
    (contour) =>
      `M${contour.map(({ x, y }) => `${rounded(x)},${rounded(y)}`).join("L")}${role === "axis" ? "" : "Z"}`,
  );
  const circles = discs.map(({ x, y, radius }) => {
    const r = rounded(radius);
    return `M${rounded(x - r)},${rounded(y)}a${r},${r} 0 1,0 ${2 * r},0a${r},${r} 0 1,0 ${-2 * r},0Z`;
  });
  return [...lines, ...circles].join("");
}

/** For paper, with a unit of the drawing as a point. */
export function drawingSvg({ width, height, figures }: Drawing, label: string): string {
  const [across, down] = [width, height].map((size) => rounded(size + 2 * OVERHANG));
  const paths = figures.map((figure) => {
    const { fill = "none", line = "none", dashed } = PRINTED[figure.role];
    return `<path d="${pathOf(figure)}" fill="${fill}" fill-rule="evenodd" stroke="${line}"${dashed ? ' stroke-dasharray="4 3"' : ""}/>`;
  });
  const box = `viewBox="${-OVERHANG} ${-OVERHANG} ${across} ${down}" style="width:${across}pt"`;
  return `<svg ${box} role="img" aria-label="${escaped(label)}">${paths.join("")}</svg>`;
}
