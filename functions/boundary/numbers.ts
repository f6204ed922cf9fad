export type DecimalMark = "." | ",";

const DECIMAL = /^[+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?$/i;
const THOUSANDS_OR_DECIMALS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
/** Nearly every number in a table of text: nothing to tidy, and not three decimals. */
const COMMON = /^-?\d{1,20}(?:[.,](?:\d{1,2}|\d{4,20}))?$/;
/** Groups of three with one separator, and then perhaps decimals after another. */
const GROUPED = /^([+-]?[1-9]\d{0,2}([.,'’\s])\d{3}(?:\2\d{3})*)(?:(?!\2)([.,])(\d+))?$/;

/** No number that a person or a program writes is longer. */
const MAX_LENGTH = 64;

/** Without the spaces and invisible marks that pasting leaves around it, and with a plain minus. */
function tidy(text: string): string {
  const trimmed = text.trim();
  if (trimmed.length > MAX_LENGTH) return "";
  return /[^ -~]/.test(trimmed)
    ? trimmed
        .replace(/\p{Cf}/gu, "")
        .trim()
        .replace(/^[−–‐‑]/, "-")
    : trimmed;
}

/** Whether text such as `1,200` or `1.200` could mean either 1200 or 1.2. */
export function isAmbiguous(text: string): boolean {
  return THOUSANDS_OR_DECIMALS.test(tidy(text));
}

/** Whether a text is a number, even an ambiguous one. */
export function spellsNumber(text: string): boolean {
  return parseNumber(text, ".") !== undefined;
}

/**
 * The number that a text spells with a decimal point or comma, and perhaps groups of thousands.
 * An ambiguous one is read only if `mark` says which the decimal mark is.
 */
export function parseNumber(text: string, mark?: DecimalMark): number | undefined {
  if (COMMON.test(text)) return Number(text.replace(",", "."));
  const plain = tidy(text);
  if (THOUSANDS_OR_DECIMALS.test(plain)) {
    return mark && parseDecimal(plain.includes(mark) ? plain : plain.replace(/[.,]/, ""));
  }
  return parseDecimal(plain) ?? parseGrouped(plain);
}

/** The decimal mark that a number shows: the comma for `1,5` and for `1.200.000`; none for `12` or `1,200`. */
export function decimalMarkOf(text: string): DecimalMark | undefined {
  const plain = tidy(text);
  if (THOUSANDS_OR_DECIMALS.test(plain)) return undefined;
  if (DECIMAL.test(plain)) return /[.,](?=\d)/.exec(plain)?.[0] as DecimalMark | undefined;
  const [, , separator, mark] = GROUPED.exec(plain) ?? [];
  return (mark as DecimalMark | undefined) ?? (separator === "." ? "," : separator === "," ? "." : undefined);
}

/** For formulas, options and section text, where a point is always the decimal mark and nothing is grouped. */
export function parseTypedNumber(text: string): number | undefined {
  const plain = tidy(text);
  return plain.includes(",") && THOUSANDS_OR_DECIMALS.test(plain) ? undefined : parseDecimal(plain);
}

function parseDecimal(plain: string): number | undefined {
  const value = DECIMAL.test(plain) ? Number(plain.replace(",", ".")) : NaN;
  return Number.isFinite(value) ? value : undefined;
}

function parseGrouped(plain: string): number | undefined {
  const [, whole, , , decimals = "0"] = GROUPED.exec(plain) ?? [];
  return whole === undefined ? undefined : Number(`${whole.replace(/[^\d-]/g, "")}.${decimals}`);
}

/** A number for reading, with a decimal point in every language. */
export function formatNumber(value: number, digits: number = 7): string {
  if (Math.abs(value) === Infinity) return value > 0 ? "∞" : "-∞";
  return String(Number(value.toPrecision(digits)));
}
