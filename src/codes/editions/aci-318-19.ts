import { aciClauses, modernAci } from "./aci-318";

export const aci318_19 = modernAci("ACI-318-19", aciClauses("ACI 318-19"));
