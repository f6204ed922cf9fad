// How a column asks for the inputs that decide its verdict.
import { Undecided, type MissingInput } from "../../../src/codes/column/doubts";
import type { CellError } from "../../boundary/cells";
import { joinTexts, type Text } from "../../language";
import { incomplete } from "../table-rows";

/** Each input's headers, as the first axis has them, and what to write there. */
const REQUESTS: Readonly<Record<MissingInput, { readonly keys: readonly string[]; readonly hint: Text }>> = {
  lateralMoments: {
    keys: ["M1s", "M2s"],
    hint: {
      es: "El entrepiso se desplaza: separe los momentos de carga lateral, o escriba 0 si no los hay (en COMBINACIONES, en PE, M1E y M2E).",
      en: "The storey sways: set apart the moments of lateral load, or write 0 if there are none (for COMBINACIONES, in PE, M1E and M2E).",
    },
  },
  lateralAxialLoad: {
    keys: ["Ps"],
    hint: {
      es: "Esta norma amplifica la parte de Pu que causan las cargas laterales.",
      en: "This code magnifies the part of Pu that the lateral loads cause.",
    },
  },
  cantilever: {
    keys: ["voladizo"],
    hint: {
      es: "Escriba sí si la columna se desplaza por sí sola, y no si se mueve con su entrepiso.",
      en: "Write yes if the column sways by itself, and no if it moves with its storey.",
    },
  },
  storey: {
    keys: ["indice"],
    hint: {
      es: "El entrepiso puede desplazarse en ese plano: dé su índice, o un δs de 1 si no lo hace.",
      en: "The storey may sway in that plane: give its index, or a δs of 1 if it does not.",
    },
  },
  swayMagnifier: {
    keys: ["delta_s"],
    hint: {
      es: "El que se dio es menor que 1/(1 − indice): corríjalo, o quite indice si viene de otro análisis.",
      en: "The one given is less than 1/(1 − indice): correct it, or remove indice if it comes from another analysis.",
    },
  },
  spanMoment: {
    keys: ["Mclaro"],
    hint: {
      es: "Con carga transversal, dé el mayor momento entre los extremos.",
      en: "Under transverse load, give the largest moment between the ends.",
    },
  },
  concreteClass: {
    keys: ["clase"],
    hint: {
      es: "Con este f'c el concreto suele ser de clase 2: dé la opción clase=1 o clase=2.",
      en: "At this f'c concrete is usually class 2: give the option clase=1 or clase=2.",
    },
  },
};

export function missingNames({ missing }: Undecided): string {
  return missing
    .flatMap(({ input, across }) => REQUESTS[input].keys.map((key) => (across ? `${key}y` : key)))
    .join(", ");
}

const DECIDES: Text = { es: "De ello depende que cumpla.", en: "The verdict hangs on it." };

export function missingInputs(undecided: Undecided): CellError {
  const hints = new Set(undecided.missing.map(({ input }) => REQUESTS[input].hint));
  return incomplete(missingNames(undecided), joinTexts(DECIDES, ...hints));
}

/** Turns the core's `Undecided` into an error that names the inputs. */
export function askingForInputs<T>(action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw error instanceof Undecided ? missingInputs(error) : error;
  }
}
