import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { same } from "../../functions/language";
import { STOREY_CODES } from "../../src/codes/editions";
import { usePane } from "../pane";
import { Checklist, Select } from "./controls";
import { nearestUnits, type Model } from "./model";
import { casesWithWeight, lateralCases } from "./storeys";
import { TEXTS } from "./texts";
import { writeStoreys, type Check, type Destination, type Written } from "./write";
import { required, WriteForm } from "./WriteForm";

/** No case has this name, since names are trimmed. */
const OWN_CASE = " ";

export function StoreysForm({ model }: { model: Model }): JSX.Element {
  const { t } = usePane();
  const weights = casesWithWeight(model);
  const [units, setUnits] = useState(() => nearestUnits(model));
  const [cases, setCases] = useState<ReadonlySet<string>>(() => new Set(lateralCases(model)));
  const [weight, setWeight] = useState(weights.length > 0 ? "" : OWN_CASE);
  const [drift, setDrift] = useState("joint");

  const write = (to: Destination, check: Check): Promise<Written> => {
    const own = required(weight, TEXTS.weight, t) === OWN_CASE;
    const settings = {
      units,
      cases: [...cases],
      weight: own ? undefined : weight,
      atCentre: drift === "centre",
    };
    return writeStoreys(to, model, settings, check);
  };

  return (
    <WriteForm
      codes={STOREY_CODES.map(({ name }) => name)}
      example="NTC, EC8: factor=3 · ASCE-7: Cd=5.5"
      units={units}
      onUnits={setUnits}
      write={write}
    >
      <div class="pairs">
        <Select
          wide
          title={t(TEXTS.weight)}
          value={weight}
          onChange={setWeight}
          options={[[OWN_CASE, TEXTS.ownWeight], ...weights.map((name) => [name, same(name)] as const)]}
        />
        {model.tables.centres.length > 0 && (
          <Select
            wide
            title={t(TEXTS.drift)}
            value={drift}
            onChange={setDrift}
            options={[
              ["joint", TEXTS.worstJoint],
              ["centre", TEXTS.centreOfMass],
            ]}
          />
        )}
      </div>
      <Checklist title={TEXTS.cases} names={lateralCases(model)} chosen={cases} onChange={setCases} />
    </WriteForm>
  );
}
