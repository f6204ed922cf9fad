import { regraded } from "../provisions";
import { strainFactor } from "../strength/factors";
import { aciClauses, aciProvisions, bySpiral, modernAci, type Clauses, type MagnifierCode } from "./aci-318";
import { GRADE_80 } from "./steel-limit";

const at = (clause: string): string => `ACI 318-14 ${clause}`;

const clauses: Clauses = {
  ...aciClauses("ACI 318-14"),
  neglect: at("6.2.5(b), (c)"),
  neglectWithSway: at("6.2.5(a)"),
  momentLimit: at("6.2.6"),
};

// Second-hand rules were read in public programs, or are the same in NSR-10, which follows 318-08, and in later editions.
const base = modernAci(
  "ACI-318-14",
  clauses,
  {
    ...regraded(aciProvisions("secondHand", clauses), "unconfirmed", "materials"),
    otherPrintings: ["unconfirmed", ""],
    clauses: ["unconfirmed", ""],
  },
  GRADE_80,
);

export const aci318_14: MagnifierCode = {
  ...base,
  strength: {
    ...base.strength,
    factor: (section) => strainFactor(clauses.factor, bySpiral(section, 0.65, 0.75), "0.005"),
  },
};
