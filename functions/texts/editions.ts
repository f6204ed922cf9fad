// The rules of each code that rest on no text that was read. The docs and the calculation report both list them.
import type { Text } from "../language";

const NTC_FROM_MEMORY: readonly Text[] = [
  { es: "La excentricidad mínima, de 0.05h y 20 mm.", en: "The minimum eccentricity, of 0.05h and 20 mm." },
  {
    es: "Las constantes de Ec, y su fórmula desde 40 MPa.",
    en: "The constants of Ec, and its formula from 40 MPa.",
  },
  {
    es: "Cm = 1 con carga transversal o con el momento mínimo.",
    en: "Cm = 1 under transverse load or the minimum moment.",
  },
  { es: "La fórmula de Bresler y su límite de 0.1.", en: "Bresler's formula and its limit of 0.1." },
  {
    es: "Que con flexión en dos ejes las dos excentricidades mínimas actúan a la vez.",
    en: "That under bending about both axes both minimum eccentricities act at once.",
  },
];

const STEEL_LIMITS: Text = {
  es: "Los límites de la cuantía de acero.",
  en: "The limits of the steel ratio.",
};
const COMBINATIONS: Text = { es: "Las combinaciones de carga.", en: "The load combinations." };
const CLAUSE_NUMBERS: Text = { es: "Los números de las cláusulas.", en: "The clause numbers." };
const ACI_MODULUS: Text = {
  es: "Las constantes de Ec en kgf/cm², en psi y con wc.",
  en: "The constants of Ec in kgf/cm², in psi and with wc.",
};
const STEEL_IN_CAP: Text = {
  es: "El tope de fy, 552 MPa, en la carga axial máxima.",
  en: "The cap on fy, 552 MPa, in the largest axial load.",
};
const YIELD_LIMIT: Text = {
  es: "El tope de fy en el cálculo de la resistencia.",
  en: "The cap on fy in the calculation of strength.",
};
const NTC_MATERIALS: Text = {
  es: "El tope de fy, 600 MPa. No se aplica el límite de f'c, 70 MPa, que se atribuye a la norma.",
  en: "The cap on fy, 600 MPa. The limit of 70 MPa on f'c that is attributed to the code is not applied.",
};
const NTC_COMBINATIONS: Text = {
  es: "Las combinaciones con viento, y el factor de 0.9 de la carga muerta favorable junto con la carga viva.",
  en: "The combinations with wind, and the factor of 0.9 on favourable dead load beside live load.",
};
const GENERAL_METHOD: Text = {
  es: "Con metodo=general, los materiales y la imperfección, que son elección de Esbeltez: esfuerzos y módulos por 0.75, deformaciones por 1 + φef y una excentricidad de k·lu/400.",
  en: "With metodo=general, the materials and the imperfection, which are Esbeltez's choice: stresses and moduli times 0.75, strains times 1 + φef, and an eccentricity of k·lu/400.",
};

export const UNCONFIRMED_RULES: Readonly<Record<string, readonly Text[]>> = {
  "NTC-2004": [
    ...NTC_FROM_MEMORY,
    {
      es: "La deformación de 0.003, el mínimo de 0.65 de β1 y FR = 0.8 con núcleo confinado.",
      en: "The strain of 0.003, β1's floor of 0.65, and FR = 0.8 for a confined core.",
    },
    { es: "Los factores de carga con sismo.", en: "The load factors with an earthquake." },
    NTC_COMBINATIONS,
    NTC_MATERIALS,
    STEEL_LIMITS,
    {
      es: "Los números de las cláusulas, salvo 1.4.2 y 2.3.1.",
      en: "The clause numbers, other than 1.4.2 and 2.3.1.",
    },
    GENERAL_METHOD,
  ],
  "NTC-2017": [
    {
      es: "Todas las reglas de esbeltez, que se suponen iguales a las de 2004.",
      en: "All the slenderness rules, which are taken to be those of 2004.",
    },
    ...NTC_FROM_MEMORY,
    { es: "Cuándo se aplican FR = 0.65 y 0.75.", en: "When FR = 0.65 and 0.75 apply." },
    {
      es: "Los factores de carga del grupo A y con sismo.",
      en: "The load factors for group A and with an earthquake.",
    },
    NTC_COMBINATIONS,
    NTC_MATERIALS,
    STEEL_LIMITS,
    CLAUSE_NUMBERS,
    GENERAL_METHOD,
  ],
  "NTC-2023": [
    {
      es: "Todas las reglas proceden de resúmenes y de un programa ajeno, no del texto.",
      en: "Every rule comes from summaries and from another program, not from the text.",
    },
    {
      es: "Que la esbeltez se mida con H/r, sin k, y con r = h/√12.",
      en: "That slenderness is measured by H/r, without k, and with r = h/√12.",
    },
    {
      es: "El umbral de 0.08 y la regla del 85 %, tomados de 2004.",
      en: "The threshold of 0.08 and the 85 % rule, taken from 2004.",
    },
    { es: "FR = 0.75 con zunchos, y Ec de clase 2.", en: "FR = 0.75 with spirals, and Ec for class 2." },
    NTC_COMBINATIONS,
    NTC_MATERIALS,
    GENERAL_METHOD,
  ],
  "ACI-318-05": [
    { es: "Los factores φ y el tope de carga axial.", en: "The factors φ and the axial cap." },
    {
      es: "Dividir la rigidez entre 1 + βd al revisar la estabilidad bajo gravedad.",
      en: "Dividing the stiffness by 1 + βd in the check of stability under gravity.",
    },
    ACI_MODULUS,
    YIELD_LIMIT,
    STEEL_LIMITS,
    COMBINATIONS,
    CLAUSE_NUMBERS,
    GENERAL_METHOD,
  ],
  "ACI-318-19": [
    {
      es: "Que el límite de 1.4 abarque el momento entre los extremos.",
      en: "That the limit of 1.4 covers the moment between the ends.",
    },
    {
      es: "Que no rijan el límite de 100, el mínimo de Cm ni la prueba de 35/√(Pu/(f'c·Ag)).",
      en: "That the limit of 100, Cm's floor and the test of 35/√(Pu/(f'c·Ag)) do not apply.",
    },
    {
      es: "La deformación εy + 0.003 a la que φ llega a 0.90, y el tope de carga axial.",
      en: "The strain εy + 0.003 at which φ reaches 0.90, and the axial cap.",
    },
    ACI_MODULUS,
    STEEL_IN_CAP,
    YIELD_LIMIT,
    STEEL_LIMITS,
    COMBINATIONS,
  ],
  "ACI-318-25": [
    {
      es: "Las constantes de Ec y el tope de fy en kgf/cm².",
      en: "The constants of Ec and the cap on fy in kgf/cm².",
    },
  ],
  "NSR-98": [
    {
      es: "El procedimiento es una reconstrucción: no se halló el texto de la norma.",
      en: "The procedure is a reconstruction: the code's text was not found.",
    },
    {
      es: "Los límites del índice, 0.10, 0.30 y, sobre todo, 0.50.",
      en: "The limits of the index, 0.10, 0.30 and, most of all, 0.50.",
    },
    {
      es: "La prueba que elige entre los diseños B y C, y el Cm del diseño C.",
      en: "The test that chooses between designs B and C, and design C's Cm.",
    },
    {
      es: "Los límites de esbeltez, Cm, δ, el momento mínimo, φ y el tope de carga axial, tomados de ACI 318-95.",
      en: "The slenderness limits, Cm, δ, the minimum moment, φ and the axial cap, taken from ACI 318-95.",
    },
    { es: "Ec = 3900√f'c.", en: "Ec = 3900√f'c." },
    YIELD_LIMIT,
    {
      es: "Las combinaciones con viento y con carga de cubierta.",
      en: "The combinations with wind and with roof load.",
    },
    STEEL_LIMITS,
    CLAUSE_NUMBERS,
    GENERAL_METHOD,
  ],
  "NSR-10": [
    { es: "φ = 0.75 con zunchos, y Ec con wc.", en: "φ = 0.75 with spirals, and Ec with wc." },
    {
      es: "Que el viento lleve 1.0, según el Decreto 092 de 2011: varias copias de la norma conservan 1.6.",
      en: "That the wind takes 1.0, by Decree 092 of 2011: several copies of the code still print 1.6.",
    },
  ],
  EC2: [
    {
      es: "Las ecuaciones de 5.8 proceden de resúmenes; los valores son los recomendados, sin anexo nacional.",
      en: "The equations of 5.8 come from summaries; the values are the recommended ones, with no national annex.",
    },
    {
      es: "γcE = 1.2, c0 = 8, c = 10, la flexibilidad mínima de 0.1 y e0 como mínimo y no como suma.",
      en: "γcE = 1.2, c0 = 8, c = 10, the least flexibility of 0.1, and e0 as a floor and not an addition.",
    },
    {
      es: "Ecm, el bloque de esfuerzos, sus deformaciones y la reducción de 10 % en zonas que se estrechan.",
      en: "Ecm, the stress block, its strains, and the cut of 10 % where the zone narrows.",
    },
    {
      es: "δs = 1/(1 − indice) desde 1.1; su límite de 1.5 es de Esbeltez y no de la norma.",
      en: "δs = 1/(1 − indice) from 1.1; its limit of 1.5 is Esbeltez's and not the code's.",
    },
    STEEL_LIMITS,
    COMBINATIONS,
    {
      es: "Con metodo=general, los materiales de 5.8.6 (ec. 3.14 con fcd y Ecm/1.2, y deformaciones por 1 + φef) y la imperfección como excentricidad en toda la longitud.",
      en: "With metodo=general, the materials of 5.8.6 (eq. 3.14 with fcd and Ecm/1.2, and strains times 1 + φef), and the imperfection as an eccentricity all along.",
    },
  ],
  EC8: [
    {
      es: "dr = q·de, y el análisis de segundo orden entre 0.2 y 0.3.",
      en: "dr = q·de, and the second-order analysis between 0.2 and 0.3.",
    },
  ],
  "ASCE-7": [
    {
      es: "β = 1 por omisión. No se aplica el mínimo de 0.10 de θmax que se atribuye a ASCE 7-22.",
      en: "β = 1 by default. The floor of 0.10 on θmax that is attributed to ASCE 7-22 is not applied.",
    },
  ],
  "NEC-15": [
    {
      es: "Que la deriva sea la elástica que corresponde a V.",
      en: "That the drift is the elastic one that belongs to V.",
    },
  ],
};
