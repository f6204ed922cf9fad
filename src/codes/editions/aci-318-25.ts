import { cappedByLoad } from "../strength/factors";
import { aciClauses, aciProvisions, modernAci, type MagnifierCode } from "./aci-318";

const clauses = aciClauses("ACI 318-25");
const base = modernAci("ACI-318-25", clauses, {
  ...aciProvisions("confirmed", clauses),
  factor: ["confirmed", "21.2.2, 21.2.2.3"],
  otherPrintings: ["unconfirmed", ""],
});

export const aci318_25: MagnifierCode = {
  ...base,
  column: { ...base.column, momentLimit: { clause: clauses.momentLimit, endsOnly: true } },
  strength: {
    ...base.strength,
    factor: (section, Ag) =>
      cappedByLoad(base.strength.factor(section, Ag), 0.1 * section.fc * Ag, "ACI 318-25 21.2.2, 21.2.2.3"),
  },
};
