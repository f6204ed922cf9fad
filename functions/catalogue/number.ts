// A table's reading of numbers stored as text, for formulas that work on its cells one by one.
import { Block, type Literal } from "../boundary/cells";
import { choice } from "../boundary/choices";
import { scalarFunction } from "../boundary/define";
import { parseNumber, type DecimalMark } from "../boundary/numbers";
import { optional, refuse, type Parameter } from "../boundary/parameter";
import { ANY_SIGN, readNumber } from "../boundary/quantities";
import { isEmpty } from "../tables/blanks";

export const MARK_WORDS: Readonly<Record<DecimalMark, string>> = { ".": "punto", ",": "coma" };

const valor: Parameter<Literal> = {
  help: { es: "Un número, o un texto que lo escribe.", en: "A number, or a text that spells one." },
  acceptsZero: true,
  read(input, name) {
    if (input instanceof Block) throw refuse(name, input, ANY_SIGN.allowed);
    return input;
  },
};

export const NUMERO = scalarFunction({
  name: "NUMERO",
  group: "check",
  summary: {
    es: "El número que escribe un texto, con punto o coma decimal, sea cual sea la configuración regional.",
    en: "The number that a text spells, with a decimal point or comma, whatever the regional settings.",
  },
  notes: {
    es: "Lee como las funciones de tabla. Un número pasa tal cual, y un guion queda vacío. Sin decimal, 1,200 y 1.200 se rechazan.",
    en: "It reads as the table functions do. A number passes unchanged, and a dash gives an empty cell. Without decimal, 1,200 and 1.200 are refused.",
  },
  clause: "Manual de Esbeltez, tablas",
  parameters: {
    valor,
    decimal: optional(
      choice<DecimalMark>(
        { punto: ".", coma: "," },
        {
          es: "El separador decimal, solo para los textos que admiten dos lecturas.",
          en: "The decimal mark, only for texts that can be read in two ways.",
        },
        { ".": ".", point: ".", ",": ",", comma: "," },
      ),
    ),
  },
  example: { args: ["1.234,5"], gives: 1234.5 },
  compute({ valor, decimal }) {
    if (isEmpty(valor)) return "";
    const settled = typeof valor === "string" ? parseNumber(valor, decimal) : undefined;
    return settled ?? readNumber(valor, "valor", ANY_SIGN);
  },
});
