// Reglamento Colombiano de Construcción Sismo Resistente, 2010. Its title C follows ACI 318-08.
import { regraded } from "../provisions";
import { strainFactor } from "../strength/factors";
import { AXIAL_STEEL_STRESS } from "../strength/rules";
import { aciProvisions, bySpiral, modernAci, type Clauses, type MagnifierCode } from "./aci-318";
import { printedInSi } from "./printed-in-si";
import { GRADE_80 } from "./steel-limit";

const at = (clause: string): string => `NSR-10 ${clause}`;

const clauses: Clauses = {
  modulus: at("C.8.5.1"),
  neglect: at("C.10.10.1(b)"),
  neglectWithSway: at("C.10.10.1(a)"),
  momentLimit: at("C.10.10.2.1"),
  index: at("C.10.10.5.2"),
  length: at("C.10.10.6.3, C.10.10.7.2"),
  rigidity: at("C.10.10.6.1"),
  nonSway: at("C.10.10.6"),
  momentFactor: at("C.10.10.6.4"),
  minimumMoment: at("C.10.10.6.5"),
  sway: at("C.10.10.7"),
  along: at("C.10.10.2.2"),
  block: at("C.10.2"),
  yieldLimit: at("C.9.4"),
  factor: at("C.9.3.2"),
  cap: at("C.10.3.6"),
  biaxial: at("C.10.2"),
  steel: at("C.10.9.1"),
  combinations: at("B.2.4.2"),
};

const base = modernAci(
  "NSR-10",
  clauses,
  {
    ...regraded(aciProvisions("confirmed", clauses), "secondHand", "modulus", "factor"),
    seismicIndex: ["confirmed", "A.6.2.3"],
  },
  GRADE_80,
);

export const nsr10: MagnifierCode = printedInSi({
  ...base,
  storey: {
    ...base.storey,
    seismic: { clause: at("A.6.2.3"), magnifierClause: at("A.6.2.3"), nonSwayUpTo: 0.1, stiffenAbove: 0.3 },
  },
  strength: {
    ...base.strength,
    factor: (section) => strainFactor(at("C.9.3.2"), bySpiral(section, 0.65, 0.75), "0.005"),
    axialCap: { clause: at("C.10.3.6"), ties: 0.75, spiral: 0.8, steelStress: AXIAL_STEEL_STRESS },
    steelRatios: () => [0.01, 0.04],
  },
});
