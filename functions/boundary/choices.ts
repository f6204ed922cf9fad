// Parameters that hold one of a few words.
import type { Text } from "../language";
import { Block, fold } from "./cells";
import { refuse, type Parameter } from "./parameter";
import { CONSISTENT, UNIT_SYSTEMS, type UnitSystem } from "./units";

type Words<T> = Readonly<Record<string, T>>;

/** `aliases` are accepted too, but not listed. */
export function choice<const T>(words: Words<T>, help: Text, aliases: Words<NoInfer<T>> = {}): Parameter<T> {
  const listed = Object.keys(words).join(", ");
  const allowed = { es: `Use uno de: ${listed}.`, en: `Use one of: ${listed}.` };
  const meanings = new Map(
    Object.entries({ ...aliases, ...words }).map(([word, value]) => [fold(word), value]),
  );
  return {
    help,
    allowed,
    isSetting: true,
    words: Object.keys({ ...words, ...aliases }),
    read(input, name) {
      // Folding drops dashes, which must not turn −1 into 1.
      const word = input instanceof Block ? "" : String(input);
      const value = meanings.get(/^\s*\p{Pd}/u.test(word) ? word : fold(word));
      if (value === undefined) throw refuse(name, input, allowed);
      return value;
    },
  };
}

export function flag(help: Text): Parameter<boolean> {
  const yes = { verdadero: true, sí: true, yes: true, 1: true };
  const no = { falso: false, no: false, 0: false };
  return choice<boolean>({ TRUE: true, FALSE: false }, help, { ...yes, ...no });
}

export const requiredUnits: Parameter<UnitSystem> = {
  ...choice(Object.fromEntries(UNIT_SYSTEMS.map((units) => [units.name, units])), {
    es: "Sistema de unidades.",
    en: "System of units.",
  }),
  unitsOf: (units) => units,
};

export const optionalUnits: Parameter<UnitSystem> = {
  ...requiredUnits,
  help: {
    es: "Sistema de unidades; si se omite, sirven unidades consistentes cualesquiera.",
    en: "System of units; when omitted, any consistent units serve.",
  },
  fallback: { value: CONSISTENT },
};
