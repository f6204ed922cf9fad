// Where AISC 360-22 keeps each rule.
const at = (clause: string): string => `AISC 360-22 ${clause}`;

export const AISC = {
  directAnalysis: at("C2, C3"),
  notionalLoads: at("C2.2b"),
  interaction: at("I5, H1.1"),
  materials: at("I1.3"),
  walls: at("I1.4"),
  stiffness: at("I1.5"),
  buckling: at("I2.1b"),
  steelRatio: at("I2.2a"),
  compression: at("I2.2b"),
  tension: at("I2.2c"),
  flexure: at("I3.4b"),
  methodLimit: at("7.2.1"),
  effectiveLength: at("7.2.3"),
  requiredStrength: at("8.1.1"),
  B1: at("8.1.2"),
  B2: at("8.1.3"),
} as const;
