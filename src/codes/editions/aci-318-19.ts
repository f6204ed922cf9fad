import { regraded } from "../provisions";
import { aciClauses, aciProvisions, modernAci } from "./aci-318";

const clauses = aciClauses("ACI 318-19");

// Second-hand rules were read in ACI 318-25 and in CIRSOC 201-25, which follows this edition.
export const aci318_19 = modernAci("ACI-318-19", clauses, {
  ...regraded(aciProvisions("secondHand", clauses), "unconfirmed", "materials"),
  otherPrintings: ["unconfirmed", ""],
});
