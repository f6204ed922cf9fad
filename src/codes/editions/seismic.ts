// Codes that rule on storeys alone.
import type { StoreyCode } from "../design-code";

function storeyCode(
  name: string,
  clause: string,
  rules: Omit<StoreyCode["storey"], "clause" | "magnifierClause">,
): StoreyCode {
  return { name, storey: { clause, magnifierClause: clause, ...rules } };
}

export const ec8 = storeyCode("EC8", "EN 1998-1 4.4.2.2", {
  usesFactor: true,
  nonSwayUpTo: 0.1,
  approximateUpTo: 0.2,
  stiffenAbove: 0.3,
});

export const asce7 = storeyCode("ASCE-7", "ASCE 7 12.8.7", {
  nonSwayUpTo: 0.1,
  stiffenAbove: 0.25,
  limitsByDuctility: true,
});

export const nec15 = storeyCode("NEC-15", "NEC-SE-DS 6.3.8", {
  nonSwayUpTo: 0.1,
  strict: true,
  stiffenAbove: 0.3,
});
