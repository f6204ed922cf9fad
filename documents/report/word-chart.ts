// A native Word chart that carries its own points (DrawingML, ECMA-376 part 1, 21.2).
import { PALETTE } from "../charts/palette";
import type { PlottedChart, Point, Series } from "../charts/xy-chart";
import { escaped } from "../typeset/escape";

const DRAWING = "http://schemas.openxmlformats.org/drawingml/2006";
/** In EMU: 150 × 80 mm, and 112 × 62 mm beside a drawing. */
const [EXTENT, SMALL_EXTENT] = ['cx="5400000" cy="2880000"', 'cx="4032000" cy="2232000"'];

const fill = (colour: string): string =>
  `<a:solidFill><a:srgbClr val="${escaped(colour.slice(1, 7))}"/></a:solidFill>`;

function title(text: string, bold: boolean): string {
  const run = `<a:r><a:rPr sz="900" b="${Number(bold)}"/><a:t>${escaped(text)}</a:t></a:r>`;
  return `<c:title><c:tx><c:rich><a:bodyPr/><a:p>${run}</a:p></c:rich></c:tx><c:overlay val="0"/></c:title>`;
}

function numbers(values: readonly number[]): string {
  const points = values.map(
    (value, i) => `<c:pt idx="${i}"><c:v>${Number(value.toPrecision(6))}</c:v></c:pt>`,
  );
  return `<c:numLit><c:formatCode>General</c:formatCode><c:ptCount val="${values.length}"/>${points.join("")}</c:numLit>`;
}

function seriesXml({ name, colour, marker, dashed, data }: Series<readonly Point[]>, index: number): string {
  const line = marker ? "<a:noFill/>" : fill(colour) + (dashed ? '<a:prstDash val="dash"/>' : "");
  const symbol = marker
    ? `<c:symbol val="${marker}"/><c:size val="${marker === "circle" ? 9 : 5}"/><c:spPr>${fill(colour)}</c:spPr>`
    : '<c:symbol val="none"/>';
  return (
    `<c:ser><c:idx val="${index}"/><c:order val="${index}"/><c:tx><c:v>${escaped(name)}</c:v></c:tx>` +
    `<c:spPr>${marker ? fill(colour) : ""}<a:ln w="19050">${line}</a:ln></c:spPr><c:marker>${symbol}</c:marker>` +
    `<c:xVal>${numbers(data.map(({ x }) => x))}</c:xVal><c:yVal>${numbers(data.map(({ y }) => y))}</c:yVal>` +
    '<c:smooth val="0"/></c:ser>'
  );
}

function axis(id: 1 | 2, text: string, min: number | undefined): string {
  return (
    `<c:valAx><c:axId val="${id}"/><c:scaling><c:orientation val="minMax"/>${min === undefined ? "" : `<c:min val="${min}"/>`}</c:scaling>` +
    `<c:delete val="0"/><c:axPos val="${id === 1 ? "b" : "l"}"/>` +
    `<c:majorGridlines><c:spPr><a:ln w="6350">${fill(PALETTE.rule)}</a:ln></c:spPr></c:majorGridlines>${title(text, false)}` +
    '<c:numFmt formatCode="General" sourceLinked="0"/><c:majorTickMark val="none"/><c:minorTickMark val="none"/>' +
    `<c:tickLblPos val="low"/><c:crossAx val="${3 - id}"/><c:crosses val="autoZero"/><c:crossBetween val="midCat"/></c:valAx>`
  );
}

export function chartPart({
  title: text,
  xTitle,
  yTitle,
  xMin = 0,
  yMin,
  series: given,
}: PlottedChart): string {
  // LibreOffice fills a short series with points at the origin, so each repeats its last point instead.
  const longest = Math.max(...given.map(({ data }) => data.length));
  const series = given.map((one) => ({
    ...one,
    data: Array.from({ length: longest }, (_, i) => one.data[i] ?? one.data.at(-1) ?? []).flat(),
  }));
  return (
    `<c:chartSpace xmlns:c="${DRAWING}/chart" xmlns:a="${DRAWING}/main"><c:roundedCorners val="0"/>` +
    `<c:chart>${title(text, true)}<c:autoTitleDeleted val="0"/><c:plotArea><c:layout/>` +
    `<c:scatterChart><c:scatterStyle val="lineMarker"/><c:varyColors val="0"/>${series.map(seriesXml).join("")}` +
    `<c:axId val="1"/><c:axId val="2"/></c:scatterChart>${axis(1, xTitle, xMin ?? undefined)}${axis(2, yTitle, yMin)}</c:plotArea>` +
    '<c:legend><c:legendPos val="b"/><c:overlay val="0"/></c:legend><c:plotVisOnly val="1"/></c:chart>' +
    '<c:txPr><a:bodyPr/><a:p><a:pPr><a:defRPr sz="800"/></a:pPr></a:p></c:txPr></c:chartSpace>'
  );
}

/** The run that places chart number `id` in the text. */
export function chartRun(id: number, { title: text }: PlottedChart, isSmall: boolean): string {
  return (
    `<w:r><w:drawing><wp:inline xmlns:wp="${DRAWING}/wordprocessingDrawing"><wp:extent ${isSmall ? SMALL_EXTENT : EXTENT}/>` +
    `<wp:docPr id="${id}" name="chart${id}" descr="${escaped(text)}"/><a:graphic xmlns:a="${DRAWING}/main">` +
    `<a:graphicData uri="${DRAWING}/chart"><c:chart xmlns:c="${DRAWING}/chart" r:id="chart${id}"/></a:graphicData>` +
    "</a:graphic></wp:inline></w:drawing></w:r>"
  );
}
