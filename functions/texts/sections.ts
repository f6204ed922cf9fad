import type { SectionVocabulary } from "../../src/vocabulary/sections";
import type { Wording } from "./wording";

export const SECTION_WORDING: Wording<SectionVocabulary> = {
  reasons: {
    breslerIrregular: {
      es: "La fórmula de Bresler no sirve para un polígono sin dos ejes de simetría. Use RELACION_SECCION.",
      en: "Bresler's formula does not serve a polygon that lacks two axes of symmetry. Use RELACION_SECCION.",
    },
    noPlaneStrength: {
      es: "La sección es asimétrica y solo resiste {P} con un momento en el otro eje. Vea CONTORNO_BIAXIAL.",
      en: "The section is unsymmetric, and carries {P} only with a moment about the other axis. See CONTORNO_BIAXIAL.",
    },
    polygonUnserved: {
      es: "Este cálculo no admite secciones poligonales.",
      en: "This calculation does not take polygonal sections.",
    },
  },
  steps: {
    edgeProduct: { es: "Producto cruzado de los extremos de un lado", en: "Cross product of a side's ends" },
    axisInertia: { es: "Inercia bruta respecto a un eje", en: "Gross inertia about an axis" },
    inertiaProduct: { es: "Producto de inercia", en: "Product of inertia" },
    leastInertia: { es: "Inercia principal mínima", en: "Least principal inertia" },
    vertexHeight: {
      es: "Altura sobre la normal al eje neutro",
      en: "Height along the normal to the neutral axis",
    },
    zoneCorner: { es: "Esquina del bloque comprimido", en: "Corner of the compressed block" },
    weakAngle: { es: "Ángulo de h a una dirección principal", en: "Angle from h to a principal direction" },
    weakMoment: { es: "Momento en ese eje principal", en: "Moment about that principal axis" },
    skewMoment: {
      es: "Momento que se revisa, en los ejes de la sección",
      en: "Moment to check, on the section's axes",
    },
  },
  outcomes: {},
};
