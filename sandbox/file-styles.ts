// A cell's style as Univer has it, and as a file does.
import { ColorKit, HorizontalAlign, VerticalAlign, WrapStrategy } from "@univerjs/presets";
import type { IColorStyle, IStyleData, Nullable } from "@univerjs/presets";
import { SIDES, type CellStyle } from "../importers/files/saved-book";

/** In the order of Univer's `BorderStyleTypes`. */
const LINES =
  "none thin hair dotted dashed dashDot dashDotDot double medium mediumDashed mediumDashDot mediumDashDotDot slantDashDot thick".split(
    " ",
  );
const EDGES = { left: "l", right: "r", top: "t", bottom: "b" } as const;
const HORIZONTAL = new Map([
  ["left", HorizontalAlign.LEFT],
  ["center", HorizontalAlign.CENTER],
  ["right", HorizontalAlign.RIGHT],
]);
const VERTICAL = new Map([
  ["top", VerticalAlign.TOP],
  ["center", VerticalAlign.MIDDLE],
  ["bottom", VerticalAlign.BOTTOM],
]);

const wordFor = <T>(words: ReadonlyMap<string, T>, value: Nullable<T>): string | undefined =>
  [...words].find(([, known]) => known === value)?.[0];

function hexOf(colour: Nullable<IColorStyle>): string | undefined {
  const kit = colour?.rgb ? new ColorKit(colour.rgb) : undefined;
  return kit?.isValid ? kit.toHexString().slice(0, 7) : undefined;
}

export function toFileStyle({ bl, it, ul, st, ff, fs, cl, bg, n, ht, vt, tb, bd }: IStyleData): CellStyle {
  return {
    bold: Boolean(bl),
    italic: Boolean(it),
    underline: Boolean(ul?.s),
    strike: Boolean(st?.s),
    font: ff ?? undefined,
    size: fs,
    colour: hexOf(cl),
    fill: hexOf(bg),
    numberFormat: n?.pattern,
    horizontal: wordFor(HORIZONTAL, ht),
    vertical: wordFor(VERTICAL, vt),
    wrap: tb === WrapStrategy.WRAP,
    borders: SIDES.flatMap((side) => {
      const edge = bd?.[EDGES[side]];
      return edge?.s ? { side, line: LINES[edge.s] ?? "thin", colour: hexOf(edge.cl) ?? "#000000" } : [];
    }),
  };
}

export function fromFileStyle(style: CellStyle): IStyleData {
  const [ht, vt] = [HORIZONTAL.get(style.horizontal ?? ""), VERTICAL.get(style.vertical ?? "")];
  const edges = style.borders?.map(
    ({ side, line, colour }) =>
      [EDGES[side], { s: Math.max(1, LINES.indexOf(line)), cl: { rgb: colour } }] as const,
  );
  return {
    ...(style.bold && { bl: 1 }),
    ...(style.italic && { it: 1 }),
    ...(style.underline && { ul: { s: 1 } }),
    ...(style.strike && { st: { s: 1 } }),
    ...(style.font && { ff: style.font }),
    ...(style.size && { fs: style.size }),
    ...(style.colour && { cl: { rgb: style.colour } }),
    ...(style.fill && { bg: { rgb: style.fill } }),
    ...(style.numberFormat && { n: { pattern: style.numberFormat } }),
    ...(ht && { ht }),
    ...(vt && { vt }),
    ...(style.wrap && { tb: WrapStrategy.WRAP }),
    ...(edges && { bd: Object.fromEntries(edges) }),
  };
}
