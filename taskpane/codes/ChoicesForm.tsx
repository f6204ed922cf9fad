import type { JSX } from "preact";
import type { Choices } from "../../documents/codes/survey";
import { UNIT_SYSTEMS } from "../../functions/boundary/units";
import { Select } from "../controls/fields";
import { usePane } from "../pane";
import { OptionFields } from "./OptionFields";
import { TEXTS } from "./texts";

interface Props {
  readonly choices: Choices;
  readonly twoAxes: boolean;
  /** The table has service loads with an earthquake. */
  readonly earthquake: boolean;
  readonly onChange: (choices: Choices) => void;
}

export function ChoicesForm({ choices, twoAxes, earthquake, onChange }: Props): JSX.Element {
  const { t } = usePane();
  const units = UNIT_SYSTEMS.find(({ name }) => name === choices.units);
  const list =
    units &&
    `b, h: ${units.size.label}; lu: ${units.length.label}; f'c: ${units.stress.label}; P: ${units.force.label}; M: ${units.moment.label}`;
  return (
    <>
      <div class="fields halves">
        <OptionFields {...{ choices, twoAxes }} onChange={(options) => onChange({ ...choices, options })} />
        {earthquake && (
          <Select
            title={t(TEXTS.earthquake)}
            value={choices.spectrum ? "spectrum" : "signed"}
            options={[
              ["signed", TEXTS.signed],
              ["spectrum", TEXTS.spectrum],
            ]}
            onChange={(kind) => onChange({ ...choices, spectrum: kind === "spectrum" })}
          />
        )}
      </div>
      {list && <p class="muted">{t(TEXTS.unitsHint, { list })}</p>}
    </>
  );
}
