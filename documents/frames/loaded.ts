// A frame read from the sheet, and the results of the same functions that its cells would call.
import type { Area } from "../../functions/boundary/address";
import { Cases } from "../../functions/boundary/cases";
import { CellError, type Argument } from "../../functions/boundary/cells";
import type { CellFunction } from "../../functions/boundary/define";
import { findFunction } from "../../functions/catalogue";
import { readFrame, type FrameModel } from "../../functions/catalogue/frames/read";
import { ELASTIC_FRAME } from "../../functions/catalogue/frames/tables";
import { problemOf, type Message } from "../../functions/message";
import type { Rising } from "../../src/frames/collapse/collapse";
import { combine } from "../../src/frames/load-cases";
import type { Frame, Id, Order } from "../../src/frames/model";
import { evaluate } from "../formulas/evaluate";
import type { Workbook } from "../workbook/workbook";
import { findFrame, type FrameSource } from "./source";
import { TEXTS } from "./texts";

export interface Settings {
  /** As typed. */
  readonly lean: string;
  /** As typed. Blank, all the loads add up. */
  readonly combination: string;
  readonly order: Order;
  readonly rising: Rising;
}

export const DEFAULT_SETTINGS: Settings = { lean: "", combination: "", order: 2, rising: "all" };

export interface Loaded {
  readonly source: FrameSource;
  readonly args: readonly Argument[];
  /** Under all its loads. */
  readonly frame: Frame;
  readonly model: FrameModel;
  /** Those of the selected formula. */
  readonly settings: Settings | undefined;
}

async function settingsOf({ call }: FrameSource, workbook: Workbook): Promise<Settings | undefined> {
  const parameters = (call && findFunction(call.name)?.parameters) ?? {};
  const given = call?.args[Object.keys(parameters).indexOf("opciones")];
  if (!call || !parameters.opciones) return undefined;
  const cases = new Cases({ opciones: parameters.opciones }, [
    given ? await evaluate(given, workbook) : null,
  ]);
  const {
    desplome,
    orden = 2,
    crece = "all",
    combinacion = "",
  } = cases.read(0, 0).opciones as {
    desplome?: number;
    orden?: Order;
    crece?: Rising;
    combinacion?: Id | Id[];
  };
  // Of several, the first.
  const combination = String([combinacion].flat()[0]);
  return { lean: desplome ? String(desplome) : "", combination, order: orden, rising: crece };
}

export async function loadFrame(workbook: Workbook, cell: Area): Promise<Loaded> {
  const source = await findFrame(workbook, cell);
  const args = await Promise.all(source.tables.map((table) => evaluate(table, workbook)));
  try {
    const model = readFrame(new Cases(ELASTIC_FRAME, args).read(0, 0));
    return {
      source,
      args,
      frame: model.frame,
      model,
      settings: await settingsOf(source, workbook),
    };
  } catch (error) {
    throw error instanceof CellError ? problemOf(error) : error;
  }
}

/** Typed text, without what would end it as an option. */
function asOption(typed: string): string {
  return typed.replaceAll(/[;=]/g, " ").trim();
}

/** With the loads that the results will have. Throws the `Problem` of a bad combination. */
export function frameUnder({ frame, model }: Loaded, { combination }: Settings): Frame {
  const text = asOption(combination);
  try {
    return text ? combine(model.cased, model.combinationOf(text)) : frame;
  } catch (error) {
    throw error instanceof CellError ? problemOf(error) : error;
  }
}

/** What the user may not expect of how the loads add up. */
export function loadWarning(
  { model: { cases, cased } }: Loaded,
  { combination }: Settings,
): Message | undefined {
  if (!asOption(combination))
    return cases.length > 1 ? { text: TEXTS.casesAddUp, values: { cases: cases.join(", ") } } : undefined;
  const loose = cased.frame.members.find(
    ({ w, wx }, index) => (w || wx) && cased.memberCases[index] === undefined,
  );
  return loose && { text: TEXTS.unfactored, values: { member: String(loose.id) } };
}

/** `opciones` for a function: the settings that it takes and that are not its defaults. */
export function optionsFor(
  { parameters }: CellFunction,
  { lean, combination, order, rising }: Settings,
  ...more: string[]
): string {
  const pairs = {
    orden: order === 1 && "1",
    desplome: asOption(lean),
    combinacion: asOption(combination),
    crece: rising !== "all" && rising,
  };
  const taken = Object.entries(pairs).filter(([key, value]) => value && parameters.opciones?.fields?.[key]);
  return [...taken.map(([key, value]) => `${key}=${value}`), ...more].join("; ");
}
