import type { Text } from "../../functions/language";

export const TEXTS = {
  notANumber: { es: "Escriba un número.", en: "Type a number." },
  ambiguous: {
    es: "Esa coma puede separar miles o decimales. Quítela, o use un punto decimal.",
    en: "That comma may mark thousands or decimals. Remove it, or use a decimal point.",
  },
  sheet: { es: "Mis columnas", en: "My columns" },
  added: {
    es: "{id} está en la fila {row} de la hoja {sheet}.",
    en: "{id} is in row {row} of sheet {sheet}.",
  },
  replaces: {
    es: "{id} ya está en la fila {row} de la hoja {sheet}, con otros datos. ¿Sobrescribirla?",
    en: "{id} is already in row {row} of sheet {sheet}, with other data. Overwrite it?",
  },
  otherSettings: {
    es: "La hoja {sheet} revisa todas sus filas con «{held}». ¿Sobrescribirlo con «{wanted}»?",
    en: "Sheet {sheet} checks all its rows with “{held}”. Overwrite that with “{wanted}”?",
  },
  unreadable: {
    es: "No se puede leer la tabla de la hoja {sheet}. {reason}",
    en: "The table of sheet {sheet} cannot be read. {reason}",
  },
} satisfies Record<string, Text>;
