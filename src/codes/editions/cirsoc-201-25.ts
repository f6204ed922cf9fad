// Reglamento Argentino de Estructuras de Hormigón, 2025. It follows ACI 318-19, and has its numbering.
import { regraded } from "../provisions";
import { aciClauses, aciProvisions, modernAci, type MagnifierCode } from "./aci-318";
import { printedInSi } from "./printed-in-si";
import { GRADE_80 } from "./steel-limit";

const clauses = aciClauses("CIRSOC 201-25");

// Chapters 5, 6 and 21 were read. The cap on fy was not, so it is the lower of the two that ACI 318 has had.
const provisions = regraded(
  regraded(aciProvisions("confirmed", clauses), "secondHand", "noSway", "along"),
  "unconfirmed",
  "modulus",
  "block",
  "axialCap",
  "materials",
  "steel",
);

export const cirsoc201_25: MagnifierCode = printedInSi(
  modernAci("CIRSOC-201-25", clauses, provisions, GRADE_80),
);
