// A workbook's styles (ECMA-376, 18.8). Colours given by a theme or a palette are not followed.
import { DEFAULT_FONT, SIDES, type CellStyle } from "./saved-book";
import { findAll, findOne, isOn, type XmlElement } from "./xml";

/** The formats that a file names only by number (18.8.30). */
const BUILT_IN: Readonly<Record<string, string>> = {
  1: "0",
  2: "0.00",
  3: "#,##0",
  4: "#,##0.00",
  9: "0%",
  10: "0.00%",
  11: "0.00E+00",
  12: "# ?/?",
  13: "# ??/??",
  14: "yyyy-mm-dd",
  15: "d-mmm-yy",
  16: "d-mmm",
  17: "mmm-yy",
  18: "h:mm AM/PM",
  19: "h:mm:ss AM/PM",
  20: "h:mm",
  21: "h:mm:ss",
  22: "yyyy-mm-dd h:mm",
  37: "#,##0 ;(#,##0)",
  38: "#,##0 ;[Red](#,##0)",
  39: "#,##0.00;(#,##0.00)",
  40: "#,##0.00;[Red](#,##0.00)",
  48: "##0.0E+0",
  49: "@",
};

function colourOf(element: XmlElement | undefined): string | undefined {
  const [digits] = /[\da-f]{6}$/i.exec(element?.attributes.rgb ?? "") ?? [];
  return digits && `#${digits.toLowerCase()}`;
}

function fontStyle(font: XmlElement | undefined): CellStyle {
  const has = (name: string): true | undefined => {
    const element = findOne(font, name);
    return element && !["0", "false", "none"].includes(element.attributes.val ?? "") ? true : undefined;
  };
  const [name, size] = [findOne(font, "name")?.attributes.val, Number(findOne(font, "sz")?.attributes.val)];
  return {
    bold: has("b"),
    italic: has("i"),
    underline: has("u"),
    strike: has("strike"),
    font: name === DEFAULT_FONT.font ? undefined : name,
    size: size > 0 && size !== DEFAULT_FONT.size ? size : undefined,
    colour: colourOf(findOne(font, "color")),
  };
}

/** The styles of cells, and those of colour rules, each by its index. */
export function stylesOf(root: XmlElement | undefined): { cells: CellStyle[]; rules: CellStyle[] } {
  const list = (name: string): XmlElement[] => findOne(root, name)?.children ?? [];
  const [fonts, fills, frames] = [list("fonts"), list("fills"), list("borders")];
  const formats = new Map(list("numFmts").map(({ attributes: a }) => [a.numFmtId, a.formatCode]));
  const cells = list("cellXfs").map((xf): CellStyle => {
    const { fontId, fillId, borderId, numFmtId = "0" } = xf.attributes;
    const { horizontal, vertical, wrapText } = findOne(xf, "alignment")?.attributes ?? {};
    const pattern = findOne(fills[Number(fillId)], "patternFill");
    const isFilled = pattern?.attributes.patternType === "solid";
    const fill = isFilled ? colourOf(findOne(pattern, "fgColor")) : undefined;
    const borders = SIDES.flatMap((side) => {
      const edge = findOne(frames[Number(borderId)], side);
      const line = edge?.attributes.style ?? "none";
      return line === "none" ? [] : { side, line, colour: colourOf(findOne(edge, "color")) ?? "#000000" };
    });
    return {
      ...fontStyle(fonts[Number(fontId)]),
      // Without its fill, light text could not be read.
      ...(isFilled && !fill && { colour: undefined }),
      fill,
      numberFormat: formats.get(numFmtId) ?? BUILT_IN[numFmtId],
      horizontal,
      vertical,
      wrap: isOn(wrapText) || undefined,
      borders: borders.length > 0 ? borders : undefined,
    };
  });
  const rules = findAll(findOne(root, "dxfs"), "dxf").map((dxf) => ({
    ...fontStyle(findOne(dxf, "font")),
    fill: colourOf(findOne(dxf, "bgColor")),
  }));
  return { cells, rules };
}
