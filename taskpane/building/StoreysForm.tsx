import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { UnitSystem } from "../../functions/boundary/units";
import { same } from "../../functions/language";
import { STOREY_CODES } from "../../src/codes/editions";
import { usePane } from "../pane";
import { useProject } from "../project";
import { StoreyCode } from "../controls/StoreyCode";
import { Checklist, Select } from "../controls/fields";
import type { Model } from "../../importers/building/model";
import type { Note } from "../../importers/building/report";
import { casesWithWeight, lateralCases, swayingCases } from "../../importers/building/storeys";
import { TEXTS } from "./texts";
import { writeStoreys, type Check, type Destination, type Written } from "../../documents/building/write";
import { required, WriteForm } from "./WriteForm";

/** No case has this name, since names are trimmed. */
const OWN_CASE = " ";

const NO_FACTOR: Note = {
  topic: "missing",
  text: {
    es: "El factor de comportamiento sísmico, Q o q: se tomó 1, así que el índice de un caso sísmico sale Q veces menor. Importe de nuevo con factor=Q (R=… en E060) en las opciones, o con factor=1 si ningún caso es sísmico.",
    en: "The seismic behaviour factor, Q or q: 1 was taken, so a seismic case's index is Q times too small. Import again with factor=Q (R=… under E060) in the options, or with factor=1 if no case is seismic.",
  },
};

function lacksFactor({ code, options }: Check): boolean {
  const usesFactor = STOREY_CODES.some(({ name, storey }) => name === code && storey.usesFactor);
  return usesFactor && !/(^|;)\s*(factor|R)\s*=/i.test(options);
}

export function StoreysForm({ model, units }: { model: Model; units: UnitSystem }): JSX.Element {
  const { t } = usePane();
  const weights = casesWithWeight(model);
  const { project } = useProject();
  const [seismicCode, setSeismicCode] = useState("");
  const [cases, setCases] = useState<ReadonlySet<string>>(() => new Set(lateralCases(model)));
  const [weight, setWeight] = useState(weights.length > 0 ? "" : OWN_CASE);
  const [drift, setDrift] = useState("joint");

  const write = async (to: Destination, check: Check): Promise<Written | undefined> => {
    const own = required(weight, TEXTS.weight, t) === OWN_CASE;
    const settings = {
      units,
      cases: [...cases],
      weight: own ? undefined : weight,
      atCentre: drift === "centre",
    };
    const written = await writeStoreys(to, model, settings, check);
    return written && lacksFactor(check) ? { ...written, notes: [NO_FACTOR, ...written.notes] } : written;
  };

  return (
    <WriteForm
      code={seismicCode || project.code}
      example="NTC, EC8: factor=3 · E060: R=8 · ASCE-7: Cd=5.5"
      write={write}
    >
      <div class="pairs">
        <StoreyCode value={seismicCode} onChange={setSeismicCode} />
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
      <Checklist title={TEXTS.cases} names={swayingCases(model)} chosen={cases} onChange={setCases} />
    </WriteForm>
  );
}
