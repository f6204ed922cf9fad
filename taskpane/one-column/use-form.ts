// What the form holds, and how it follows the row selected in its sheet.
import { useRef, useState } from "preact/hooks";
import { optionsOfText, type Choices } from "../../documents/codes/survey";
import { EMPTY_FORM, valuesOf, type Form } from "../../documents/one-column/form";
import { selectedColumn, type SheetColumn } from "../../documents/one-column/sheet";
import type { UnitSystem } from "../../functions/boundary/units";
import { usePane, useWorkbookEvents } from "../pane";

export interface Draft {
  readonly form: Form;
  readonly options: Choices["options"];
  /** The units that the numbers were typed in, once there are any. */
  readonly typedIn?: UnitSystem | undefined;
  /** It holds something that no sheet has, so no selection may replace it. */
  readonly isUnsaved?: boolean;
}

export interface FormState {
  readonly draft: Draft;
  /** The draft at this moment, for work that began under an earlier one. */
  readonly latest: () => Draft;
  readonly change: (changes: Partial<Draft>) => Draft;
  readonly selected: SheetColumn | undefined;
  /** The form has the values of the selected row. */
  readonly showsSelected: boolean;
  readonly showSelected: () => void;
}

/** A form with no name stands for a row of any name. */
function shows({ form, options }: Draft, column: SheetColumn): boolean {
  const named = { ...form, typed: { ...form.typed, id: form.typed.id || (column.form.typed.id ?? "") } };
  const [own, other] = [
    [[...valuesOf(named)], options],
    [[...valuesOf(column.form)], optionsOfText(column.options)],
  ];
  return JSON.stringify(own) === JSON.stringify(other);
}

export function useForm(units: UnitSystem, follows: boolean): FormState {
  const { t, workbook } = usePane();
  const [draft, setDraft] = useState<Draft>({ form: EMPTY_FORM, options: {} });
  const [selected, setSelected] = useState<SheetColumn>();
  const current = useRef(draft);
  const change = (changes: Partial<Draft>): Draft => {
    const { typedIn = units } = current.current;
    current.current = { ...current.current, typedIn, isUnsaved: true, ...changes };
    setDraft(current.current);
    return current.current;
  };
  const show = ({ form, options }: SheetColumn): void =>
    void change({ form, options: optionsOfText(options), typedIn: units, isUnsaved: false });
  useWorkbookEvents(["selection", "change"], () => {
    if (!follows) return;
    selectedColumn(workbook, units, t).then(
      (column) => {
        setSelected(column);
        if (column && !column.hasMore && !current.current.isUnsaved && !shows(current.current, column))
          show(column);
      },
      () => setSelected(undefined),
    );
  });
  return {
    draft,
    latest: () => current.current,
    change,
    selected,
    showsSelected: selected !== undefined && shows(draft, selected),
    showSelected: () => selected && show(selected),
  };
}
