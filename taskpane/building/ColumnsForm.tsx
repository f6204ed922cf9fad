import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { UnitSystem } from "../../functions/boundary/units";
import { usePane } from "../pane";
import { useProject } from "../project";
import { answer } from "../../importers/building/answers";
import { Checklist, Input, Select, toggled } from "../controls/fields";
import { factoredCases, isDoubtful, loadsOf, type Model } from "../../importers/building/model";
import { SectionForm } from "./SectionForm";
import { asExported, asTyped, converted } from "../../importers/building/sections";
import { TEXTS } from "./texts";
import { writeColumns, type Check, type Destination, type Written } from "../../documents/building/write";
import { required, WriteForm } from "./WriteForm";

export function ColumnsForm({ model, units }: { model: Model; units: UnitSystem }): JSX.Element {
  const { t } = usePane();
  const { project } = useProject();
  const [cases, setCases] = useState<ReadonlySet<string>>(() => new Set(factoredCases(model)));
  const [sway, setSway] = useState("");
  const [gravity, setGravity] = useState<ReadonlySet<string>>(new Set());
  const [length, setLength] = useState("centres");
  const [betad, setBetad] = useState("");
  const [k, setK] = useState("1");
  const [excluded, setExcluded] = useState<ReadonlySet<string>>(new Set());
  // As last typed, with the units of that moment: the project's may have changed since.
  const [typed, setTyped] = useState(() => ({
    units,
    sections: new Map(model.sections.map((section) => [section.name, asExported(section, units)])),
  }));
  const sections =
    typed.units === units
      ? typed.sections
      : new Map([...typed.sections].map(([name, texts]) => [name, converted(texts, typed.units, units)]));

  const leavesSomeOut =
    [...model.unfactored].some((name) => isDoubtful(model, name)) || factoredCases(model).length === 0;
  const write = (to: Destination, check: Check): Promise<Written | undefined> => {
    const included = [...sections].filter(([name]) => !excluded.has(name));
    const settings = {
      units,
      cases: [...cases],
      betad: answer("betad", betad, t(TEXTS.betad)),
      k: answer("k", k),
      gravity: required(sway, TEXTS.sway, t) === "sways" ? gravity : undefined,
      clear: length === "clear",
      sections: new Map(included.map(([name, texts]) => [name, asTyped(texts)])),
    };
    return writeColumns(to, model, settings, check);
  };

  return (
    <WriteForm code={project.code} example="EI=acero; despreciar=no" write={write}>
      <div class="pairs">
        <Input title={t(TEXTS.betad)} value={betad} onChange={setBetad} />
        <Input title={t(TEXTS.k)} value={k} onChange={setK} />
        <Select
          wide
          title={t(TEXTS.length)}
          value={length}
          onChange={setLength}
          options={[
            ["centres", TEXTS.centres],
            ["clear", TEXTS.clear],
          ]}
        />
        <Select
          wide
          title={t(TEXTS.sway)}
          value={sway}
          onChange={setSway}
          options={[
            ["braced", TEXTS.braced],
            ["sways", TEXTS.sways],
          ]}
        />
      </div>
      {sway === "sways" && (
        <Checklist
          title={TEXTS.gravity}
          help={TEXTS.gravityHelp}
          names={loadsOf(model)}
          chosen={gravity}
          onChange={setGravity}
        />
      )}
      <Checklist
        title={TEXTS.cases}
        {...(leavesSomeOut && { help: TEXTS.casesHelp })}
        names={[...model.forces.cases.keys()]}
        chosen={cases}
        onChange={setCases}
      />
      <h2>{t(TEXTS.sections)}</h2>
      <p class="muted">{t(TEXTS.sectionsHelp)}</p>
      <ul>
        {[...sections].map(([name, texts]) => (
          <SectionForm
            key={name}
            {...{ name, texts, units }}
            included={!excluded.has(name)}
            onToggle={() => setExcluded(toggled(excluded, name))}
            onChange={(next) => setTyped({ units, sections: new Map(sections).set(name, next) })}
          />
        ))}
      </ul>
    </WriteForm>
  );
}
