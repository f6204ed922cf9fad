// The subcommands, and the options that they all take. Scripts depend on these names.
import { BUILDING } from "./building";
import type { Command } from "./command";
import { SERVE, SITE } from "./hosting";
import { IMPORT } from "./import";
import { FUNCTIONS, TABLE } from "./table";

export const COMMANDS = new Map<string, Command>([
  ["servir", SERVE],
  ["tabla", TABLE],
  ["importar", IMPORT],
  ["edificio", BUILDING],
  ["funciones", FUNCTIONS],
  ["sitio", SITE],
]);

export const GENERAL_OPTIONS = ["ayuda", "version", "idioma="];

export const OPTION_ALIASES = new Map([
  ["help", "ayuda"],
  ["language", "idioma"],
  ["port", "puerto"],
  ["sheet", "hoja"],
]);
