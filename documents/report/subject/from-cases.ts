// The subject of a report on selected cells.
import { intersection } from "../../../functions/boundary/address";
import { CellError, type Argument } from "../../../functions/boundary/cells";
import type { Message } from "../../../functions/message";
import { at, type Work } from "../../../src/numerics/work";
import { caveatsIn, type Chosen } from "../../audit/chosen";
import { inputRowOf } from "../../audit/sources";
import { TEXTS } from "../texts";
import { checkCall, designCall, optionsOf, textAt, typesCall, type ColumnCall } from "./rows";
import { distinct, namesOf, type ReportedRow, type Subject } from "./subject";

const CALLS: Readonly<Record<string, (args: readonly Argument[]) => Work<ColumnCall>>> = {
  COLUMNAS: (args) => checkCall(args, false),
  COLUMNAS_RIGE: (args) => checkCall(args, true),
  COLUMNAS_DISENO: designCall,
  COLUMNAS_TIPOS: typesCall,
};

/** Rows left out of a table do not change the cases in it, nor does an index made in another of its rows. */
export function ownWarnings(chosen: Chosen): Message[] {
  const { account, caveats, from } = chosen;
  const table = from.call.args[0];
  const own = account && !(account instanceof CellError) && inputRowOf(chosen, account)?.cellOf("id");
  return caveats
    .filter(({ kind, area }) => {
      const isInAnotherRow =
        own && area.row !== own.row && table?.kind === "reference" && intersection(table.area, area);
      return kind === "factor" && !isInAnotherRow;
    })
    .map(({ message }) => message);
}

/** Undefined for another function, and for a call that is refused whole. */
function* columnCallOf({ from }: Chosen): Work<ColumnCall | undefined> {
  const start = CALLS[from.declared.name];
  try {
    return start && (yield* start(from.args));
  } catch (error) {
    if (error instanceof CellError) return undefined;
    throw error;
  }
}

export function* subjectOfCases(cases: readonly Chosen[]): Work<Subject> {
  const calls = new Map<Chosen["from"], { call: ColumnCall | undefined; taken: Set<number> }>();
  const [rows, others]: [ReportedRow[], Chosen[]] = [[], []];
  for (const [index, chosen] of cases.entries()) {
    const done = index / cases.length;
    const known = calls.get(chosen.from) ?? { call: yield* at(done, columnCallOf(chosen)), taken: new Set() };
    calls.set(chosen.from, known);
    const { call, taken } = known;
    if (!call?.groups.some(({ length }) => length > 0)) {
      others.push(chosen);
      continue;
    }
    // A formula that rearranges its call's result stands for all the rows.
    const isWhole = chosen.at.down === 0;
    const warnings = isWhole ? [] : ownWarnings(chosen);
    for (const position of isWhole ? call.groups.keys() : [chosen.at.down - 1]) {
      if (taken.has(position) || !call.groups[position]) continue;
      taken.add(position);
      for (const row of yield* at(done, call.rowsAt(position))) rows.push({ ...row, warnings });
    }
  }

  const [combinations, options, left]: [string[], string[], string[]] = [[], [], []];
  for (const [{ args }, { call, taken }] of calls) {
    if (!call) continue;
    options.push(...optionsOf(args));
    call.groups.forEach((group, position) => {
      for (const row of group) {
        if (taken.has(position)) combinations.push(textAt(call.checks, row, "combinacion"));
        else left.push(textAt(call.checks, row, "id"));
      }
    });
  }
  const unselected = { text: TEXTS.unselected, values: { count: left.length, names: namesOf(left) } };
  return {
    rows,
    others,
    combinations: distinct(combinations),
    options: distinct(options),
    notes: [],
    doubts: [...caveatsIn(cases).map(({ message }) => message), ...(left.length > 0 ? [unselected] : [])],
  };
}
