// Codes that rule on storeys alone.
import type { StoreyCode } from "../design-code";
import { allOf, type Provisions } from "../provisions";

function storeyCode(
  name: string,
  clause: string,
  rules: Omit<StoreyCode["storey"], "clause" | "magnifierClause">,
  provisions: Provisions,
): StoreyCode {
  return { name, provisions, storey: { clause, magnifierClause: clause, ...rules } };
}

export const ec8 = storeyCode(
  "EC8",
  "EN 1998-1 4.4.2.2",
  {
    usesFactor: true,
    nonSwayUpTo: 0.1,
    approximateUpTo: 0.2,
    stiffenAbove: 0.3,
  },
  {
    noSway: ["confirmed", "4.4.2.2"],
    ...allOf("unconfirmed", { index: "4.4.2.2", swayMagnifier: "4.4.2.2" }),
  },
);

export const asce7 = storeyCode(
  "ASCE-7",
  "ASCE 7 12.8.7",
  {
    nonSwayUpTo: 0.1,
    stiffenAbove: 0.25,
    limitsByDuctility: true,
  },
  {
    ...allOf("secondHand", { index: "12.8.7", noSway: "12.8.7", swayMagnifier: "12.8.7" }),
    indexLimit: ["unconfirmed", "12.8.7"],
  },
);

export const nec15 = storeyCode(
  "NEC-15",
  "NEC-SE-DS 6.3.8",
  {
    nonSwayUpTo: 0.1,
    strict: true,
    stiffenAbove: 0.3,
  },
  { index: ["unconfirmed", "6.3.8"], ...allOf("secondHand", { noSway: "6.3.8", swayMagnifier: "6.3.8" }) },
);
