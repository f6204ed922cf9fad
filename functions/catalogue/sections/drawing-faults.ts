// Why a drawing is no section, in the user's own coordinates.
import type { Edge } from "../../../src/sections/contours";
import { faultOf, type Drawing, type DrawingFault } from "../../../src/sections/polygon-section";
import type { Point } from "../../../src/sections/section";
import { badInput } from "../../boundary/cells";
import { formatNumber } from "../../boundary/numbers";
import type { UnitSystem } from "../../boundary/units";
import type { Text } from "../../language";

function describe(fault: DrawingFault, { bars }: Drawing, units: UnitSystem): Text {
  const at = ({ x, y }: Point): string =>
    `(${formatNumber(x / units.size.scale, 6)}, ${formatNumber(y / units.size.scale, 6)})`;
  const bar = (number: number): string =>
    `${number} ${bars
      .slice(number - 1, number)
      .map(at)
      .join("")}`;
  const side = (edge: Edge): string => edge.map(at).join("–");
  switch (fault.kind) {
    case "noArea":
      return {
        es: `El contorno ${fault.contour} no encierra un área: necesita tres vértices no alineados.`,
        en: `Contour ${fault.contour} encloses no area: it needs three vertices that are not in line.`,
      };
    case "crossed":
      return {
        es: `El contorno ${fault.contour} se cruza o se toca a sí mismo, en los lados ${fault.edges.map(side).join(" y ")}. Dé los vértices en orden.`,
        en: `Contour ${fault.contour} crosses or touches itself, at the sides ${fault.edges.map(side).join(" and ")}. Give the vertices in order.`,
      };
    case "openingOutside":
      return {
        es: `El hueco (contorno ${fault.contour}) queda fuera del contorno 1, que es el exterior.`,
        en: `The opening (contour ${fault.contour}) lies outside contour 1, which is the outside.`,
      };
    case "contoursMeet":
      return {
        es: `El hueco (contorno ${fault.contour}) cruza, toca o se superpone al contorno ${fault.other}.`,
        en: `The opening (contour ${fault.contour}) crosses, touches or overlaps contour ${fault.other}.`,
      };
    case "barOutside":
      return {
        es: `La barra ${bar(fault.bar)} queda fuera del concreto.`,
        en: `Bar ${bar(fault.bar)} lies outside the concrete.`,
      };
    case "barStandsOut":
      return {
        es: `La barra ${bar(fault.bar)} sobresale del concreto. Un número solo en barra es un área.`,
        en: `Bar ${bar(fault.bar)} stands out of the concrete. A bare number in barra is an area.`,
      };
    case "barsOverlap":
      return {
        es: `Las barras ${bar(fault.other)} y ${bar(fault.bar)} se superponen.`,
        en: `Bars ${bar(fault.other)} and ${bar(fault.bar)} overlap.`,
      };
  }
}

export function requireSound(drawing: Drawing, units: UnitSystem): void {
  const fault = faultOf(drawing);
  if (fault) throw badInput(describe(fault, drawing, units));
}
