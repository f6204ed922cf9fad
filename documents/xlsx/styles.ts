// The styles part of an .xlsx (ECMA-376, 18.8).
import { DEFAULT_FONT, SIDES, type CellStyle } from "../../importers/files/saved-book";
import { escaped } from "../typeset/escape";

/** Numbers below this stand for the built-in formats. */
const FIRST_OWN_FORMAT = 164;

const colourXml = (tag: string, colour: string | undefined): string =>
  colour ? `<${tag} rgb="FF${colour.slice(1).toUpperCase()}"/>` : "";

const emphasis = ({ bold, italic, strike, underline }: CellStyle): string =>
  [bold && "<b/>", italic && "<i/>", strike && "<strike/>", underline && "<u/>"].filter(Boolean).join("");

function fontXml(style: CellStyle): string {
  const { font = DEFAULT_FONT.font, size = DEFAULT_FONT.size, colour } = style;
  return `<font>${emphasis(style)}<sz val="${size}"/>${colourXml("color", colour)}<name val="${escaped(font)}"/></font>`;
}

const patternXml = (type: string, colours: string = ""): string =>
  `<fill><patternFill patternType="${type}">${colours}</patternFill></fill>`;

function borderXml({ borders = [] }: CellStyle): string {
  const edges = SIDES.map((side) => {
    const edge = borders.find((known) => known.side === side);
    return edge ? `<${side} style="${edge.line}">${colourXml("color", edge.colour)}</${side}>` : `<${side}/>`;
  });
  return `<border>${edges.join("")}<diagonal/></border>`;
}

function indexIn(list: string[], item: string): number {
  const known = list.indexOf(item);
  return known < 0 ? list.push(item) - 1 : known;
}

export const counted = (tag: string, items: readonly string[]): string =>
  items.length > 0 ? `<${tag} count="${items.length}">${items.join("")}</${tag}>` : "";

/** The content of `styleSheet`. Cells and colour rules name their styles by index; the first of `cells` is the default. */
export function stylesXml(cells: readonly CellStyle[], rules: readonly CellStyle[]): string {
  // Excel takes the first two fills for these, whatever they say.
  const [fonts, fills, borders] = [
    [fontXml({})],
    [patternXml("none"), patternXml("gray125")],
    [borderXml({})],
  ];
  const formats: string[] = [];
  const xfs = (cells.length > 0 ? cells : [{}]).map((style) => {
    const { numberFormat = "General", fill, horizontal, vertical, wrap } = style;
    const format = numberFormat === "General" ? 0 : FIRST_OWN_FORMAT + indexIn(formats, numberFormat);
    const fillId = fill ? indexIn(fills, patternXml("solid", colourXml("fgColor", fill))) : 0;
    const alignment = [
      horizontal && ` horizontal="${horizontal}"`,
      vertical && ` vertical="${vertical}"`,
      wrap && ' wrapText="1"',
    ]
      .filter(Boolean)
      .join("");
    return (
      `<xf numFmtId="${format}" fontId="${indexIn(fonts, fontXml(style))}" fillId="${fillId}" borderId="${indexIn(borders, borderXml(style))}" xfId="0"` +
      ` applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1">${alignment && `<alignment${alignment}/>`}</xf>`
    );
  });
  const dxfs = rules.map(
    (style) =>
      `<dxf><font>${emphasis(style)}${colourXml("color", style.colour)}</font>${style.fill ? patternXml("solid", colourXml("bgColor", style.fill)) : ""}</dxf>`,
  );
  return [
    counted(
      "numFmts",
      formats.map(
        (code, at) => `<numFmt numFmtId="${FIRST_OWN_FORMAT + at}" formatCode="${escaped(code)}"/>`,
      ),
    ),
    counted("fonts", fonts),
    counted("fills", fills),
    counted("borders", borders),
    counted("cellStyleXfs", ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
    counted("cellXfs", xfs),
    counted("cellStyles", ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
    counted("dxfs", dxfs),
  ].join("");
}
