// The catalogue as Univer functions. They subclass BaseFunction because `registerFunction` turns blanks
// and skipped arguments into 0.
import {
  ArrayValueObject,
  BaseFunction,
  BooleanValueObject,
  ErrorValueObject,
  FunctionType,
  NumberValueObject,
  StringValueObject,
  type BaseValueObject,
  type ErrorType,
  type IFunctionInfo,
} from "@univerjs/preset-sheets-core";
import type { Nullable } from "@univerjs/presets";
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
import type { Language, Text } from "../functions/language";

/** Univer's errors carry no message, so the sandbox keeps each one by the cell that it went to. */
export class ErrorMessages {
  private readonly byCell = new Map<string, Text>();

  record(sheetId: string, row: number, column: number, results: Grid<Result>): void {
    results.forEach((line, down) =>
      line.forEach((result, across) => {
        const key = `${sheetId}!${row + down}:${column + across}`;
        if (!(result instanceof CellError)) this.byCell.delete(key);
        // An error that only passes through keeps the message of the nested call that raised it.
        else if (result.message) this.byCell.set(key, result.message);
      }),
    );
  }

  at(sheetId: string, row: number, column: number): Text | undefined {
    return this.byCell.get(`${sheetId}!${row}:${column}`);
  }
}

function toCell(value: Nullable<BaseValueObject>): Cell {
  if (!value || value.isNull()) return null;
  return value.isError() ? new CellError(String(value.getValue())) : value.getValue();
}

function toArgument(value: BaseValueObject): Argument {
  if (!(value instanceof ArrayValueObject)) return value.isNull() ? null : [[toCell(value)]];
  return Array.from({ length: value.getRowCount() }, (_, row) =>
    Array.from({ length: value.getColumnCount() }, (_, column) => toCell(value.get(row, column))),
  );
}

function toValue(result: Result): BaseValueObject {
  if (result instanceof CellError) return ErrorValueObject.create(result.code as ErrorType);
  if (typeof result === "number") return NumberValueObject.create(result);
  return typeof result === "string" ? StringValueObject.create(result) : BooleanValueObject.create(result);
}

/** An uncaught exception would stop every formula of the workbook, so a fault stays in its own cell. */
function callSafely(declared: CellFunction, values: readonly BaseValueObject[]): Grid<Result> {
  const most = Object.keys(declared.parameters).length;
  if (!declared.repeatsLast && values.length > most) return [[tooManyArguments(declared, values.length)]];
  try {
    return declared.call(values.map(toArgument));
  } catch (error) {
    console.error(error);
    return [
      [
        new CellError(INVALID, {
          es: `Error interno: ${String(error)}`,
          en: `Internal error: ${String(error)}`,
        }),
      ],
    ];
  }
}

export function executors(messages: ErrorMessages): [new (name: string) => BaseFunction, string][] {
  return CATALOGUE.map((declared) => [
    class extends BaseFunction {
      override calculate(...values: BaseValueObject[]): BaseValueObject {
        const results = callSafely(declared, values);
        messages.record(this.subUnitId ?? "", this.row, this.column, results);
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
    },
    `${NAMESPACE}.${declared.name}`,
  ]);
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
