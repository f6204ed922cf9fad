import type { JSX } from "preact";
import { rowsNote } from "../../documents/building/sheets/plan";
import type { ColumnResult } from "../../documents/building/sheets/results";
import { linesIn, scheduleOf } from "../../documents/building/sheets/schedule";
import { massText, schedulePage } from "../../documents/building/sheets/schedule-page";
import { OVERHANG, sectionDrawing } from "../../documents/drawing/section-drawing";
import type { UnitSystem } from "../../functions/boundary/units";
import type { Section } from "../../src/sections/section";
import { Button } from "../controls/fields";
import { JobStatus } from "../controls/JobStatus";
import { SectionShape } from "../controls/SectionShape";
import { deliver } from "../delivery/deliver";
import { useJob } from "../job";
import { usePane } from "../pane";
import { TEXTS } from "./building-texts";
import type { Stored } from "./use-buildings";

/** In pixels. */
const LONGEST_SIDE = 88;

function Sketch({ section, scale, label }: { section: Section; scale: number; label: string }): JSX.Element {
  const drawing = sectionDrawing(section, scale);
  const [width, height] = [drawing.width + 2 * OVERHANG, drawing.height + 2 * OVERHANG];
  return (
    <svg
      {...{ width, height }}
      viewBox={`${-OVERHANG} ${-OVERHANG} ${width} ${height}`}
      role="img"
      aria-label={label}
    >
      <SectionShape drawing={drawing} />
    </svg>
  );
}

interface ScheduleProps {
  readonly stored: Stored;
  readonly results: ReadonlyMap<string, ColumnResult>;
  readonly units: UnitSystem;
}

export function ScheduleView({ stored, results, units }: ScheduleProps): JSX.Element {
  const host = usePane();
  const { t, language } = host;
  const job = useJob();
  const schedule = scheduleOf(stored.layout, results, units);
  const page = (): Blob => {
    const { text, values } = rowsNote(stored.rows);
    const remarks = [t(text, values), t(TEXTS.onlyBars)];
    const warnings = stored.warnings.map((warning) => t(warning.text, warning.values));
    return new Blob([schedulePage(schedule, units, language, remarks, warnings)], {
      type: "text/html;charset=utf-8",
    });
  };
  const hand = (action: "save" | "print"): void =>
    job.start(async () => deliver(host, action, page(), t(TEXTS.scheduleFile)));
  return (
    <div class="schedule">
      <ul class="types">
        {schedule.types.map(({ type: { caption, section, sizes }, columns, mass, unweighed }, index) => (
          <li key={index}>
            <b>{caption}</b>
            <span>{sizes}</span>
            {section && (
              <Sketch
                section={section}
                scale={LONGEST_SIDE / schedule.longest}
                label={`${caption}, ${sizes}`}
              />
            )}
            <span class="muted">{t(TEXTS.columnCount, { count: columns.length })}</span>
            {mass > 0 && <span class="muted">{massText({ mass, unweighed }, units, t)}</span>}
          </li>
        ))}
      </ul>
      <dl>
        {schedule.floors.map((floor) => (
          <div key={floor.name}>
            <dt>{`${floor.name}: ${massText(floor, units, t)}`}</dt>
            {floor.groups.map((group, index) => (
              <dd key={index}>
                {group.type.caption} <span class="muted">{linesIn(group)}</span>
              </dd>
            ))}
          </div>
        ))}
      </dl>
      <p>{t(TEXTS.allSteel, { mass: massText(schedule, units, t) })}</p>
      <div class="actions">
        <Button job={job} onClick={() => hand("save")}>
          {t(TEXTS.savePage)}
        </Button>
        <Button job={job} onClick={() => hand("print")}>
          {t(TEXTS.printPage)}
        </Button>
      </div>
      <JobStatus job={job} />
    </div>
  );
}
