import type { JSX } from "preact";
import { DESIGN_CODES, STOREY_CODES } from "../../src/codes/editions";
import { usePane } from "../pane";
import { Select } from "./fields";

const TEXTS = {
  title: { es: "Índice de estabilidad según", en: "Stability index by" },
  own: { es: "La norma del proyecto", en: "The project's code" },
};

/** Seismic codes have rules for storeys and none for columns, so they cannot be a project's code. */
const SEISMIC = STOREY_CODES.filter((code) => !DESIGN_CODES.some(({ name }) => name === code.name));

interface Props {
  /** Empty for the project's code. */
  readonly value: string;
  readonly onChange: (code: string) => void;
}

export function StoreyCode(props: Props): JSX.Element {
  const { t } = usePane();
  return (
    <Select
      wide
      title={t(TEXTS.title)}
      options={[["", TEXTS.own], ...SEISMIC.map(({ name }) => name)]}
      {...props}
    />
  );
}
