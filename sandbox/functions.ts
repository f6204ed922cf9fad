// The catalogue as Univer functions. They subclass BaseFunction because `registerFunction` turns blanks
// and skipped arguments into 0.
import {
  ArrayValueObject,
  AsyncObject,
  BaseFunction,
  BooleanValueObject,
  ErrorValueObject,
  FunctionType,
  NullValueObject,
  NumberValueObject,
  SetFormulaCalculationResultMutation,
  SetFormulaCalculationStartMutation,
  SetFormulaCalculationStopMutation,
  SetRangeValuesMutation,
  SetTriggerFormulaCalculationStartMutation,
  StringValueObject,
  type BaseValueObject,
  type ErrorType,
  type IFunctionInfo,
  type ISetFormulaCalculationResultMutation,
} from "@univerjs/preset-sheets-core";
import type { FUniver, Nullable } from "@univerjs/presets";
import { NO_VALUE, STAND_IN } from "../documents/xlsx/live";
import {
  CellError,
  INVALID,
  type Argument,
  type Cell,
  type Grid,
  type Result,
} from "../functions/boundary/cells";
import { tooManyArguments, type CellFunction } from "../functions/boundary/define";
import { describeParameter } from "../functions/boundary/parameter";
import { CATALOGUE, NAMESPACE } from "../functions/catalogue";
import { exampleArguments } from "../functions/formulas";
import type { Language } from "../functions/language";
import { ErrorMessages } from "./error-messages";

export { ErrorMessages };

/** An error keeps its message on its way from a nested call to the outer one. */
const RAISED = new WeakMap<BaseValueObject, CellError>();

/** Of the calculation under way. */
let cancellation = { aborted: false };
let longCalls = 0;

function toCell(value: Nullable<BaseValueObject>): Cell {
  if (!value || value.isNull()) return null;
  return value.isError() ? (RAISED.get(value) ?? new CellError(String(value.getValue()))) : value.getValue();
}

function toArgument(value: BaseValueObject): Argument {
  if (!(value instanceof ArrayValueObject)) return value.isNull() ? null : [[toCell(value)]];
  return Array.from({ length: value.getRowCount() }, (_, row) =>
    Array.from({ length: value.getColumnCount() }, (_, column) => toCell(value.get(row, column))),
  );
}

function toValue(result: Result): BaseValueObject {
  if (result instanceof CellError) {
    const value = new ErrorValueObject(result.code as ErrorType);
    RAISED.set(value, result);
    return value;
  }
  if (typeof result === "number") return NumberValueObject.create(result);
  return typeof result === "string" ? StringValueObject.create(result) : BooleanValueObject.create(result);
}

function toValues(results: Grid<Result>): BaseValueObject {
  const cells = results.map((line) => line.map(toValue));
  const [[first, ...others] = []] = cells;
  if (first && cells.length === 1 && others.length === 0) return first;
  const size = { rowCount: cells.length, columnCount: others.length + 1 };
  return ArrayValueObject.create({
    calculateValueList: cells,
    ...size,
    unitId: "",
    sheetId: "",
    row: -1,
    column: -1,
  });
}

/** An uncaught exception would stop every formula of the workbook, so a fault stays in its own cell. */
function asFault(error: unknown): Grid<Result> {
  console.error(error);
  const message = { es: `Error interno: ${String(error)}`, en: `Internal error: ${String(error)}` };
  return [[new CellError(INVALID, message)]];
}

function safely<T>(
  declared: CellFunction,
  values: readonly BaseValueObject[],
  call: (args: Argument[]) => T,
): T | Grid<Result> {
  const most = Object.keys(declared.parameters).length;
  if (!declared.repeatsLast && values.length > most) return [[tooManyArguments(declared, values.length)]];
  try {
    return call(values.map(toArgument));
  } catch (error) {
    return asFault(error);
  }
}

/** Univer awaits a result with `getValue`. Inside LAMBDA it cannot wait, and goes straight to `withDateSystem`. */
class Pending extends AsyncObject {
  constructor(
    private readonly later: () => Promise<BaseValueObject>,
    private readonly now: () => BaseValueObject,
  ) {
    super(Promise.resolve(NullValueObject.create()));
  }

  override getValue(): Promise<BaseValueObject> {
    return this.later();
  }

  withDateSystem(...system: Parameters<BaseValueObject["withDateSystem"]>): BaseValueObject {
    return this.now().withDateSystem(...system);
  }
}

export function executors(messages: ErrorMessages): [new (name: string) => BaseFunction, string][] {
  return CATALOGUE.map((declared) => [
    class extends BaseFunction {
      override isAsync(): boolean {
        return declared.start !== undefined;
      }

      override calculate(...values: BaseValueObject[]): BaseValueObject | Pending {
        const origin = { sheetId: this.subUnitId ?? "", row: this.row, column: this.column };
        const deliver = (results: Grid<Result>): BaseValueObject => {
          messages.record(origin, results);
          return toValues(results);
        };
        const now = (): BaseValueObject => deliver(safely(declared, values, (args) => declared.call(args)));
        const later = async (): Promise<BaseValueObject> => {
          const started = safely(declared, values, (args) => declared.start?.(args, cancellation) ?? []);
          if (!(started instanceof Promise)) return deliver(started);
          longCalls++;
          return deliver(await started.catch(asFault).finally(() => longCalls--));
        };
        return declared.start ? new Pending(later, now) : now();
      }
    },
    `${NAMESPACE}.${declared.name}`,
  ]);
}

/** In place of an opened file's formula that cannot be calculated here. */
export function standInExecutor(messages: ErrorMessages): [new (name: string) => BaseFunction, string] {
  class StandIn extends BaseFunction {
    override calculate(...values: BaseValueObject[]): BaseValueObject {
      const [result, ...pieces] = values.map((value) => String(value.getValue()));
      const [formula, saved] = [pieces.join(""), result || "—"];
      const error = new CellError(NO_VALUE, {
        es: `Aquí no se puede calcular ${formula} como en Excel. El archivo guardaba: ${saved}`,
        en: `${formula} cannot be calculated here as in Excel. The file had: ${saved}`,
      });
      messages.record({ sheetId: this.subUnitId ?? "", row: this.row, column: this.column }, [[error]]);
      return toValue(error);
    }
  }
  return [StandIn, STAND_IN];
}

/**
 * Univer itself stops a calculation only for an edit of the very cells that started it, and otherwise waits for
 * its end. The trigger makes it start again even if the edit leaves nothing else to calculate.
 */
function restart(api: FUniver): void {
  void api.executeCommand(SetTriggerFormulaCalculationStartMutation.id, {}, { onlyLocal: true });
  void api.executeCommand(SetFormulaCalculationStopMutation.id, {}, { onlyLocal: true });
}

/** Cancels long calls on an edit, and keeps the messages in step with the cells. */
export function followCalculation(api: FUniver, messages: ErrorMessages): void {
  messages.formulaAt = ({ sheetId, row, column }) => {
    const cell = api.getActiveWorkbook()?.getSheetBySheetId(sheetId)?.getSheet().getCellRaw(row, column);
    return cell?.f ?? cell?.si ?? ""; // A filled formula holds only the id of the one that it copies.
  };
  api.addEvent(api.Event.BeforeCommandExecute, ({ id, params }) => {
    if (id === SetFormulaCalculationStartMutation.id) cancellation = { aborted: false };
    if (id === SetFormulaCalculationStopMutation.id) cancellation.aborted = true;
    if (id === SetRangeValuesMutation.id && longCalls > 0 && !cancellation.aborted) restart(api);
    if (id !== SetFormulaCalculationResultMutation.id) return;
    const books = Object.values((params as ISetFormulaCalculationResultMutation).unitData);
    messages.settle(({ sheetId, row, column }) => books.some((book) => book?.[sheetId]?.[row]?.[column]));
  });
}

/** What autocomplete shows. */
export function descriptions(language: Language): IFunctionInfo[] {
  return CATALOGUE.map(({ name, summary, parameters, repeatsLast, example }) => ({
    functionName: `${NAMESPACE}.${name}`,
    functionType: FunctionType.Engineering,
    abstract: summary[language],
    description: summary[language],
    functionParameter: Object.entries(parameters).map(([key, parameter], index, all) => ({
      name: key,
      detail: describeParameter(parameter)[language],
      example: exampleArguments(example.args)[index] ?? "",
      require: parameter.fallback ? 0 : 1,
      repeat: repeatsLast && index === all.length - 1 ? 1 : 0,
    })),
  }));
}
