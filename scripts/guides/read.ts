// A guide of the manual, read as the actions that it asks for. Its text is the only script.
//
// In a numbered step:
//   **Name**          a control, which is pressed; or, with a `value` next, the field or list that takes it
//   sheet **Name**    a sheet's tab
//   `A4`              a cell to select
//   «words», “words”  what the pane or the sheet must then show
//   ![…](file.png)    a picture of that moment
// Outside the steps, **Name** is a control that the pane must have.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT } from "../../cli/package";

export interface Action {
  readonly kind: "control" | "sheet" | "code" | "words" | "picture";
  readonly text: string;
}

export interface Guide {
  readonly actions: readonly Action[];
  /** The controls that it names outside its steps. */
  readonly mentions: readonly string[];
}

const MARKS =
  /(?:hoja|sheet) \*\*(?<sheet>.+?)\*\*|\*\*(?<control>.+?)\*\*|`(?<code>.+?)`|[«“](?<words>.+?)[»”]|!\[.*?\]\((?<picture>.+?)\)/g;

/** A step's own line, or one indented under it. */
const isStep = (line: string): boolean => /^(\d+\.| {2}) /.test(line);

function marksIn(line: string): Action[] {
  return [...line.matchAll(MARKS)].flatMap(({ groups = {} }) =>
    Object.entries(groups).flatMap(([kind, text]) => (text ? { kind: kind as Action["kind"], text } : [])),
  );
}

/** `source` is a path from the project's root. A picture's text is its full path. */
export function readGuide(source: string): Guide {
  const file = join(ROOT, source);
  const lines = readFileSync(file, "utf8").split("\n");
  return {
    actions: lines
      .filter(isStep)
      .flatMap(marksIn)
      .map(({ kind, text }) => ({ kind, text: kind === "picture" ? join(dirname(file), text) : text })),
    mentions: lines
      .filter((line) => !isStep(line))
      .flatMap(marksIn)
      .flatMap(({ kind, text }) => (kind === "control" ? text : [])),
  };
}
