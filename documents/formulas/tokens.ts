// A spreadsheet formula as tokens.
import { NAMESPACE } from "../../functions/catalogue";
import {
  COLUMNS_REFERENCE,
  parseColumns,
  parseReference,
  REFERENCE,
  type Area,
} from "../../functions/boundary/address";

const NAME = String.raw`[\p{L}_\\][\p{L}\p{N}_.]*`;
const INSIDE_BRACKETS = String.raw`'.|[^[\]']`;
const BRACKETS = String.raw`\[(?:${INSIDE_BRACKETS}|\[(?:${INSIDE_BRACKETS})*\])*\]`;
const ENDS = String.raw`(?![\p{L}\p{N}_.[(])`;

const TOKEN = new RegExp(
  [
    `"(?:[^"]|"")*"`,
    String.raw`${NAME}\(`,
    // Another workbook's cell is one token, so that it is never taken for this one's.
    `${BRACKETS}${REFERENCE}`,
    `${REFERENCE}${ENDS}#?`,
    `${COLUMNS_REFERENCE}${ENDS}`,
    `(?:${NAME})?${BRACKETS}`,
    String.raw`(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?`,
    NAME,
    String.raw`\S`,
  ].join("|"),
  "gu",
);

export function tokensOf(formula: string): string[] {
  return formula.match(TOKEN) ?? [];
}

/** The ESB function whose call this token opens. */
export function calledName(token: string): string | undefined {
  const prefix = `${NAMESPACE}.`;
  const upper = token.toUpperCase();
  return upper.startsWith(prefix) && upper.endsWith("(") ? upper.slice(prefix.length, -1) : undefined;
}

/** The cells of this workbook that a token names. */
export function areaOf(token: string, home: string): Area | undefined {
  const area = parseReference(token, home) ?? parseColumns(token, home);
  return area?.sheet.includes("[") ? undefined : area;
}
