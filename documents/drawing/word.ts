// A drawing as a group of Word's own shapes (DrawingML custom geometry, ECMA-376 part 1, 20.1.9).
import type { Point } from "../../src/sections/section";
import { escaped } from "../typeset/escape";
import { OVERHANG, PRINTED, type Drawing, type Figure } from "./section-drawing";

const DRAWING = "http://schemas.openxmlformats.org/drawingml/2006";
const WORD_2010 = "http://schemas.microsoft.com/office/word/2010";
const EMU_PER_POINT = 12_700;
/** In 60,000ths of a degree. */
const HALF_TURN = 10_800_000;

const emu = (points: number): number => Math.round(points * EMU_PER_POINT);
const at = ({ x, y }: Point): string => `<a:pt x="${emu(x + OVERHANG)}" y="${emu(y + OVERHANG)}"/>`;
const paint = (colour: string | undefined): string =>
  colour ? `<a:solidFill><a:srgbClr val="${colour.slice(1)}"/></a:solidFill>` : "<a:noFill/>";

function pathXml({ role, contours, discs }: Figure): string {
  const lines = contours.map((contour) => {
    const steps = contour.map((point, i) =>
      i === 0 ? `<a:moveTo>${at(point)}</a:moveTo>` : `<a:lnTo>${at(point)}</a:lnTo>`,
    );
    return steps.join("") + (role === "axis" ? "" : "<a:close/>");
  });
  const circles = discs.map(({ x, y, radius }) => {
    const half = (from: number): string =>
      `<a:arcTo wR="${emu(radius)}" hR="${emu(radius)}" stAng="${from}" swAng="${HALF_TURN}"/>`;
    return `<a:moveTo>${at({ x: x + radius, y })}</a:moveTo>${half(0)}${half(HALF_TURN)}<a:close/>`;
  });
  return [...lines, ...circles].join("");
}

/** The run that places it in the text, with a unit of the drawing as a point. No other picture may have its `id`. */
export function drawingRun(id: number, { width, height, figures }: Drawing, label: string): string {
  const [cx, cy] = [emu(width + 2 * OVERHANG), emu(height + 2 * OVERHANG)];
  const extent = `cx="${cx}" cy="${cy}"`;
  const frame = `<a:off x="0" y="0"/><a:ext ${extent}/>`;
  const shapes = figures.map((figure) => {
    const { fill, line, dashed } = PRINTED[figure.role];
    return (
      `<wps:wsp><wps:cNvSpPr/><wps:spPr><a:xfrm>${frame}</a:xfrm>` +
      `<a:custGeom><a:avLst/><a:pathLst><a:path w="${cx}" h="${cy}">${pathXml(figure)}</a:path></a:pathLst></a:custGeom>` +
      `${paint(fill)}<a:ln w="${EMU_PER_POINT}">${paint(line)}${dashed ? '<a:prstDash val="dash"/>' : ""}</a:ln>` +
      "</wps:spPr><wps:bodyPr/></wps:wsp>"
    );
  });
  return (
    `<w:r><w:drawing><wp:inline xmlns:wp="${DRAWING}/wordprocessingDrawing"><wp:extent ${extent}/>` +
    `<wp:docPr id="${id}" name="section${id}" descr="${escaped(label)}"/><a:graphic xmlns:a="${DRAWING}/main">` +
    `<a:graphicData uri="${WORD_2010}/wordprocessingGroup">` +
    `<wpg:wgp xmlns:wpg="${WORD_2010}/wordprocessingGroup" xmlns:wps="${WORD_2010}/wordprocessingShape"><wpg:cNvGrpSpPr/>` +
    `<wpg:grpSpPr><a:xfrm>${frame}<a:chOff x="0" y="0"/><a:chExt ${extent}/></a:xfrm></wpg:grpSpPr>${shapes.join("")}</wpg:wgp>` +
    "</a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
  );
}
