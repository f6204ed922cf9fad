// Texts as long as a cell can hold, made to send a careless regular expression back and forth.
const CELL_LENGTH = 32_767;

// prettier-ignore
const PIECES = [
  "1", "1,", "1.000", ",000", " 000", "0", ".", "e", " ", "\u00a0", "\u200b", "-", "(", "()", "[", "a", "a ", " de", "a.", "kN",
  "kN-", "m/", "_", ";", "=", "a=1;", "'", "''", '"', '""', "A1", "A1:", "A1+", "$", "!", "{", "{a}", "|", "−", "√", "#", "é", "\u0301", "Δ",
  "ESB.K_NTC(", "max(",
];

/** Each piece repeated, between a start that invites a match and an end that spoils it. */
export function awkwardTexts(start: string = "", length: number = CELL_LENGTH): string[] {
  return PIECES.map((piece) => `${start}${piece.repeat((length - start.length - 1) / piece.length)}?`);
}
