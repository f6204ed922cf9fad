import type { JSX } from "preact";
import type { UnitSystem } from "../../../functions/boundary/units";
import type { Step } from "../../../src/trace";
import { usePane } from "../../pane";
import type { Boxes } from "../../../documents/typeset/boxes";
import { mathml } from "../../../documents/typeset/mathml";
import { stepHeading, stepLines } from "../../../documents/typeset/step";

/** What fits 350 px. */
const WIDTH = 38;

export function Maths({ boxes }: { boxes: Boxes }): JSX.Element {
  return <span class="maths" dangerouslySetInnerHTML={{ __html: mathml(boxes) }} />;
}

interface StepsProps {
  readonly steps: readonly Step[];
  readonly units: UnitSystem;
  /** The one to mark. */
  readonly current?: Step | undefined;
}

export function Steps({ steps, units, current }: StepsProps): JSX.Element {
  const { language } = usePane();
  return (
    <ol class="steps">
      {steps.map((step, index) => {
        const { title, verdict } = stepHeading(step, language);
        return (
          <li key={index} aria-current={step === current || undefined}>
            {title}
            <b>{verdict}</b>
            <div class="equations">
              {stepLines(step, units, WIDTH).map((line, at) => (
                <Maths key={at} boxes={line} />
              ))}
            </div>
            <div class="muted">{step.clause}</div>
          </li>
        );
      })}
    </ol>
  );
}
