// The row of a mapping form: which column of the user's table gives one input.
import type { ComponentChildren, JSX } from "preact";
import { columnLetters, type Area } from "../../functions/boundary/address";
import type { Cell } from "../../functions/boundary/cells";
import type { Text } from "../../functions/language";
import { usePane } from "../pane";
import { Select, type Option } from "./fields";

const TEXTS = {
  columnOf: { es: "Columna de {name}", en: "Column for {name}" },
  none: { es: "(ninguna)", en: "(none)" },
};

interface MappingProps<Other extends string> {
  readonly name: string;
  readonly help: Text;
  /** Shown in place of the name and its help, which is then a tooltip. */
  readonly title?: string;
  readonly table: { readonly area: Area; readonly header: readonly Cell[] };
  /** A column from the table's first, one of `others`, or none. */
  readonly value: number | Other | undefined;
  readonly others?: readonly Option<Other>[];
  readonly onChange: (value: number | Other | undefined) => void;
  /** What goes with the choice, such as a unit. */
  readonly children?: ComponentChildren;
}

export function Mapping<Other extends string = never>(props: MappingProps<Other>): JSX.Element {
  const { t } = usePane();
  const {
    name,
    help,
    title,
    table: { area, header },
    value,
    others = [],
    onChange,
    children,
  } = props;
  const columns = Array.from({ length: area.columns }, (_, column) => {
    const heading = header[column];
    return [
      column,
      columnLetters(area.column + column) + (typeof heading === "string" ? `: ${heading}` : ""),
    ] as const;
  });
  return (
    <div class="mapping" title={t(help)}>
      <span>
        {title ?? (
          <>
            <b>{name}</b> <span class="muted">{t(help)}</span>
          </>
        )}
      </span>
      <Select<number | Other | "">
        bare
        title={t(TEXTS.columnOf, { name })}
        value={value ?? ""}
        options={[["", TEXTS.none], ...columns, ...others]}
        onChange={(chosen) => onChange(chosen === "" ? undefined : chosen)}
      />
      {children}
    </div>
  );
}
