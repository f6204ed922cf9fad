// What an export's words say that a section is.
import { fold } from "../../functions/boundary/cells";

/** `other` is no plain rectangle or circle, as a tee. `notConcrete` is steel, composite, timber and the like. */
export type Shape = "rectangle" | "circle" | "other" | "notConcrete";

const PLAIN = /^(?:concrete|.*definitionsconcrete|.*defconc)?(rect|circ)(?:angular|le)?$/;

const NOT_CONCRETE =
  /steel|filled|encase|coldformed|alumin|timber|wood|joist|buckling|^(i\/)?wideflange|^(double)?(channel|angle)|^(box\/)?tube|^pipe/;

/** As steel catalogues name their sections: W12X58, HSS8X8X1/2, IPE300. */
const ROLLED = /^(?:(?:W|HP|HSS|SHS|RHS|CHS|UC|UB) ?\d[\d.]*X\d|(?:IP[ENR]|HE[ABM]?|UPN) ?\d{2})/i;

/** From a Shape column. Undefined for a blank. */
export function shapeNamed(text: string): Shape | undefined {
  const word = fold(text);
  if (word === "") return undefined;
  return plainShape(text) ?? (NOT_CONCRETE.test(word) ? "notConcrete" : "other");
}

/** From a Shape column, or from the title of a table of one shape. */
export function plainShape(text: string): Shape | undefined {
  const [, stem] = PLAIN.exec(fold(text)) ?? [];
  return stem === undefined ? undefined : stem === "rect" ? "rectangle" : "circle";
}

/** A name proves nothing, so such a section is not dropped; but no size is taken for granted for it. */
export function shapeByName(name: string): Shape | undefined {
  return ROLLED.test(name) ? "other" : undefined;
}
