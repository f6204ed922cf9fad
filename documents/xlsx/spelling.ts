// A file spells a formula otherwise than a cell shows it: newer functions, variables and add-ins have prefixes.
import {
  isFunction,
  isRange,
  isWhitespace,
  tokenize,
  tokenTypes,
  type AstExpression,
  type Identifier,
  type Token,
} from "@borgar/fx";
import { a1, qualified, type Area } from "../../functions/boundary/address";
import { NAMESPACE } from "../../functions/catalogue";
import { tableArea, type Surroundings } from "../formulas/resolve";
import { areaOf, childrenOf, ownName, treeOf } from "../formulas/syntax";

const OWN_PREFIX = `_xldudf_${NAMESPACE}_`;

/** The functions that came after Excel 2007, and that a file marks with `_xlfn.` ([MS-XLSX], 2.2.2). */
const NEWER = new Set(
  `ACOT ACOTH AGGREGATE ARABIC ARRAYTOTEXT BASE BETA.DIST BETA.INV BINOM.DIST BINOM.DIST.RANGE BINOM.INV BITAND BITLSHIFT
  BITOR BITRSHIFT BITXOR BYCOL BYROW CEILING.MATH CEILING.PRECISE CHISQ.DIST CHISQ.DIST.RT CHISQ.INV CHISQ.INV.RT CHISQ.TEST
  CHOOSECOLS CHOOSEROWS COMBINA CONCAT CONFIDENCE.NORM CONFIDENCE.T COT COTH COVARIANCE.P COVARIANCE.S CSC CSCH DAYS DECIMAL
  DROP ENCODEURL ERF.PRECISE ERFC.PRECISE EXPAND EXPON.DIST F.DIST F.DIST.RT F.INV F.INV.RT F.TEST FLOOR.MATH FLOOR.PRECISE
  FORECAST.LINEAR FORMULATEXT GAMMA GAMMA.DIST GAMMA.INV GAMMALN.PRECISE GAUSS GROUPBY HSTACK HYPGEOM.DIST IFNA IFS IMAGE
  IMCOSH IMCOT IMCSC IMCSCH IMSEC IMSECH IMSINH IMTAN ISFORMULA ISOMITTED ISOWEEKNUM LAMBDA LET LOGNORM.DIST LOGNORM.INV
  MAKEARRAY MAP MAXIFS MINIFS MODE.MULT MODE.SNGL MUNIT NEGBINOM.DIST NORM.DIST NORM.INV NORM.S.DIST NORM.S.INV NUMBERVALUE
  PDURATION PERCENTILE.EXC PERCENTILE.INC PERCENTOF PERCENTRANK.EXC PERCENTRANK.INC PERMUTATIONA PHI PIVOTBY POISSON.DIST
  QUARTILE.EXC QUARTILE.INC RANDARRAY RANK.AVG RANK.EQ REDUCE REGEXEXTRACT REGEXREPLACE REGEXTEST RRI SCAN SEC SECH SEQUENCE
  SHEET SHEETS SKEW.P SORTBY STDEV.P STDEV.S SWITCH T.DIST T.DIST.2T T.DIST.RT T.INV T.INV.2T T.TEST TAKE TEXTAFTER TEXTBEFORE
  TEXTJOIN TEXTSPLIT TOCOL TOROW TRIMRANGE UNICHAR UNICODE UNIQUE VALUETOTEXT VAR.P VAR.S VSTACK WEIBULL.DIST WRAPCOLS
  WRAPROWS XLOOKUP XMATCH XOR Z.TEST`.split(/\s+/),
);

/** Excel refuses a whole file for one formula, or one text in a formula, that is longer. */
const MAX_FORMULA = 8192;
export const MAX_LITERAL = 255;

/** The names that LET and LAMBDA declare, in capitals. */
function variablesOf(node: AstExpression | Identifier): string[] {
  if (node.type === "Identifier") return [];
  const declared =
    node.type === "LetExpression"
      ? node.declarations.map(({ id }) => id)
      : node.type === "LambdaExpression"
        ? node.params
        : [];
  const callee = node.type === "CallExpression" ? [node.callee] : [];
  return [
    ...declared.flatMap((id) => id?.name.toUpperCase() ?? []),
    ...[...callee, ...childrenOf(node)].flatMap(variablesOf),
  ];
}

function functionInFile(name: string): string {
  const [own, capitals] = [ownName(name), name.toUpperCase()];
  if (own) return OWN_PREFIX + own;
  if (capitals === "FILTER" || capitals === "SORT") return `_xlfn._xlws.${capitals}`;
  return NEWER.has(capitals) ? `_xlfn.${capitals}` : name;
}

export interface FileFormula {
  readonly text: string;
  /** Unless it is stored as an array formula, Excel would take one value from each range, or from its result. */
  readonly handlesArrays: boolean;
}

/** Undefined for a formula that Excel would refuse. */
export function toFileFormula(formula: string): FileFormula | undefined {
  const tree = treeOf(formula);
  if (!tree || formula.length > MAX_FORMULA) return undefined;
  const variables = new Set(variablesOf(tree));
  const tokens = tokenize(formula).filter(({ type }) => type !== tokenTypes.FX_PREFIX);
  const pieces: string[] = [];
  let handlesArrays = false;
  for (const [at, token] of tokens.entries()) {
    const { type, value } = token;
    if (type === tokenTypes.STRING && value.replaceAll('""', '"').length - 2 > MAX_LITERAL) return undefined;
    const isName = type === tokenTypes.REF_NAMED;
    handlesArrays ||=
      isName || value === "{" || value === "#" || (type !== tokenTypes.STRING && value.includes(":"));
    if ((isName || isFunction(token)) && variables.has(value.toUpperCase())) pieces.push(`_xlpm.${value}`);
    else if (isFunction(token)) {
      const spelt = functionInFile(value);
      handlesArrays ||= spelt.startsWith("_") || /^(OFFSET|INDIRECT)$/i.test(value);
      pieces.push(spelt);
    } else if (value === "#") pieces.push(`_xlfn.ANCHORARRAY(${pieces.pop() ?? ""})`);
    else if (value === "@") {
      if (!isRange(tokens[at + 1])) return undefined;
    } else pieces.push(tokens[at - 1]?.value === "@" ? `_xlfn.SINGLE(${value})` : value);
  }
  return { text: pieces.join(""), handlesArrays };
}

/** What the spreadsheet that will calculate a formula has. */
export interface Engine extends Surroundings {
  hasFunction(name: string): boolean;
  hasName(name: string): boolean;
}

export interface CellFormula {
  /** With its `=`. */
  readonly text: string;
  /** False if it needs what the engine lacks, and so must not be given to it. */
  readonly isCalculable: boolean;
  /** A reference to a table or a spill became the cells that it has now. */
  readonly isPinned: boolean;
}

function absolute(area: Area, home: string): string {
  const cells = a1(area).replace(/[A-Z]+|\d+/g, "$$$&");
  return area.sheet === home ? cells : qualified(area).replace(/[^!]+$/, () => cells);
}

/** The cell of a range that `@` takes: the one in the formula's own row or column. */
function crossing(area: Area, { row, column }: Area): Area | undefined {
  const [r, c] = [area.rows === 1 ? area.row : row, area.columns === 1 ? area.column : column];
  const isInside =
    r >= area.row && r < area.row + area.rows && c >= area.column && c < area.column + area.columns;
  return isInside ? { ...area, row: r, column: c, rows: 1, columns: 1 } : undefined;
}

const bare = (name: string): string =>
  name.replace(new RegExp(`^${OWN_PREFIX}`, "i"), `${NAMESPACE}.`).replace(/^(_xl(fn|ws|pm|op)\.)+/i, "");

/** A reference to another workbook, or across several sheets. */
const reachesOut = ({ value }: Token, before: Token | undefined): boolean =>
  value.includes("!") && (/[[:]/.test(value.slice(0, value.lastIndexOf("!"))) || before?.value === ":");

export function fromFileFormula(formula: string, engine: Engine): CellFormula {
  const { at, spills } = engine;
  const tokens = tokenize(`=${formula}`);
  const pieces: string[] = [];
  let [isCalculable, isPinned] = [true, false];
  for (let index = 0, token; (token = tokens[index]); index++) {
    const { type, value } = token;
    const name = bare(value);
    const [operand, closing] = [tokens[index + 2], tokens[index + 3]];
    if (isFunction(token) && (name === "ANCHORARRAY" || name === "SINGLE")) {
      const area = operand && closing?.value === ")" ? areaOf(operand.value, at.sheet) : undefined;
      const meant = area && (name === "SINGLE" ? crossing(area, at) : spills?.get(qualified(area)));
      isCalculable &&= meant !== undefined;
      isPinned ||= name === "ANCHORARRAY";
      pieces.push(meant ? absolute(meant, at.sheet) : name);
      if (meant) index += 3;
    } else if (isFunction(token) || type === tokenTypes.REF_NAMED) {
      const isVariable = /^_xlpm\./i.test(value);
      const table = isVariable || isFunction(token) ? undefined : tableArea(value, engine);
      const isKnown = engine.hasName(name) || (isFunction(token) && engine.hasFunction(name.toUpperCase()));
      isCalculable &&= isVariable || isKnown || table !== undefined;
      isPinned ||= table !== undefined;
      pieces.push(table ? absolute(table, at.sheet) : name);
    } else if (type === tokenTypes.REF_STRUCT) {
      const table = tableArea(value.replace(/\[\]$/, ""), engine);
      isCalculable &&= table !== undefined;
      isPinned = true;
      pieces.push(table ? absolute(table, at.sheet) : value);
    } else {
      const intersects = isWhitespace(token) && isRange(tokens[index - 1]) && isRange(tokens[index + 1]);
      if (
        type === tokenTypes.UNKNOWN ||
        intersects ||
        (isRange(token) && reachesOut(token, tokens[index - 1]))
      )
        isCalculable = false;
      pieces.push(value);
    }
  }
  return { text: pieces.join(""), isCalculable, isPinned: isPinned && isCalculable };
}
