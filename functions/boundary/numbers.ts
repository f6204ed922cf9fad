const DECIMAL = /^[+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?$/i;
const THOUSANDS_OR_DECIMALS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

/** Whether text such as `1,200` or `1.200` could mean either 1200 or 1.2. */
export function isAmbiguous(text: string): boolean {
  return THOUSANDS_OR_DECIMALS.test(text.trim());
}

/** The number that a text spells with a decimal point or comma, unless it is ambiguous. */
export function parseNumber(text: string): number | undefined {
  return isAmbiguous(text) ? undefined : parseDecimal(text);
}

/** As `parseNumber`, for formulas, options and section text, where a point is always the decimal mark. */
export function parseTypedNumber(text: string): number | undefined {
  return text.includes(",") ? parseNumber(text) : parseDecimal(text);
}

function parseDecimal(text: string): number | undefined {
  const plain = text.trim().replace(/^−/, "-");
  const value = DECIMAL.test(plain) ? Number(plain.replace(",", ".")) : NaN;
  return Number.isFinite(value) ? value : undefined;
}

/** A number for reading, with a decimal point in every language. */
export function formatNumber(value: number, digits: number = 7): string {
  if (Math.abs(value) === Infinity) return value > 0 ? "∞" : "-∞";
  return String(Number(value.toPrecision(digits)));
}
