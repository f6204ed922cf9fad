import type { JSX } from "preact";
import { usePane } from "../pane";
import { useProject } from "../project";

export const CHOOSE_BASIS = {
  both: {
    es: "Elija la norma y las unidades en la barra superior.",
    en: "Choose the code and the units in the top bar.",
  },
  code: { es: "Elija la norma en la barra superior.", en: "Choose the code in the top bar." },
  units: { es: "Elija las unidades en la barra superior.", en: "Choose the units in the top bar." },
};

/** Says which of the project's code and units is still to be chosen, if either is. */
export function NeedsBasis(): JSX.Element | null {
  const { t } = usePane();
  const { code, units } = useProject().project;
  if (code && units) return null;
  return <p class="notice warning">{t(CHOOSE_BASIS[code ? "units" : units ? "code" : "both"])}</p>;
}
