import "./frame.css";
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { outgrownResults } from "../../documents/audit/caveats/outgrown";
import { referencesOf } from "../../documents/formulas/expression";
import {
  DEFAULT_SETTINGS,
  frameUnder,
  loadFrame,
  loadWarning,
  type Loaded,
  type Settings,
} from "../../documents/frames/loaded";
import { PICTURE_KINDS, pictureOf, type Picture, type PictureKind } from "../../documents/frames/pictures";
import { regularFramePlan, TABLES_ROW } from "../../documents/frames/regular-sheet";
import { PICTURE_TITLES, RISING_TITLES } from "../../documents/frames/texts";
import { TEXTS } from "./texts";
import { writeNewSheet } from "../../documents/workbook/new-sheet";
import { cellAt, corner, type Area } from "../../functions/boundary/address";
import { parseTypedNumber } from "../../functions/boundary/numbers";
import { LEAN } from "../../functions/catalogue/frames/options";
import { asProblem, Problem } from "../../functions/message";
import type { Frame } from "../../src/frames/model";
import { Button, Select } from "../controls/fields";
import { JobStatus } from "../controls/JobStatus";
import { Notice } from "../controls/Notice";
import { OutOfDate } from "../controls/OutOfDate";
import { useJob } from "../job";
import { usePane, useWorkbookEvents } from "../pane";
import { Figures } from "./Figures";
import { Reports } from "./Reports";
import { Signs } from "./Signs";

type Drawing = { readonly frame: Frame; readonly picture: Picture } | Problem;

/** The picture for these inputs. While the next is being worked, `isStale` is set and the last one stays. */
function useDrawing(
  loaded: Loaded,
  kind: PictureKind,
  settings: Settings,
): { drawing: Drawing | undefined; isStale: boolean } {
  const [done, setDone] = useState<{ drawing: Drawing; inputs: readonly unknown[] }>();
  const inputs = [loaded, kind, settings];
  useEffect(() => {
    const cancellation = { aborted: false };
    const typed = parseTypedNumber(settings.lean.trim()) ?? 0;
    const draw = async (): Promise<Drawing> => ({
      frame: { ...frameUnder(loaded, settings), lean: LEAN.holds(typed) ? typed : 0 },
      picture: await pictureOf(kind, loaded, settings, cancellation),
    });
    void draw()
      .catch(asProblem)
      .then((drawing) => cancellation.aborted || setDone({ drawing, inputs }));
    return () => (cancellation.aborted = true);
  }, inputs);
  return { drawing: done?.drawing, isStale: inputs.some((input, index) => input !== done?.inputs[index]) };
}

interface StudioProps {
  readonly loaded: Loaded;
  readonly kind: PictureKind;
  readonly settings: Settings;
}

function Drawn({ loaded, kind, settings }: StudioProps): JSX.Element {
  const { t } = usePane();
  const { drawing, isStale } = useDrawing(loaded, kind, settings);
  const warning = loadWarning(loaded, settings);
  return (
    <div class="frame-figures" aria-busy={isStale} aria-live="polite">
      {isStale && <progress aria-label={t(TEXTS.working)} />}
      {warning && <Notice message={warning} />}
      {drawing instanceof Problem ? (
        <Notice message={drawing} tone="error" />
      ) : (
        drawing && <Figures {...drawing} />
      )}
    </div>
  );
}

export function FrameSection({ shown }: { shown: boolean }): JSX.Element {
  const { t, workbook } = usePane();
  const job = useJob();
  const [anchor, setAnchor] = useState<Area>();
  const [loaded, setLoaded] = useState<Loaded | Problem>();
  const [kind, setKind] = useState<PictureKind>("loads");
  const [settings, setSettings] = useState(DEFAULT_SETTINGS);
  const version = useRef(0);
  const change = (some: Partial<Settings>): void => setSettings({ ...settings, ...some });

  const load = async (cell: Area): Promise<Loaded | Problem> => {
    const mine = ++version.current;
    const found = await loadFrame(workbook, cell).catch(asProblem);
    // A change elsewhere in the workbook must not start a long analysis again.
    const isSame = (last: Loaded | Problem | undefined): boolean =>
      !(last instanceof Problem || found instanceof Problem) &&
      JSON.stringify([last?.args, last?.source]) === JSON.stringify([found.args, found.source]);
    if (mine === version.current) setLoaded((last) => (isSame(last) ? last : found));
    return found;
  };
  const read = async (cell: Area): Promise<undefined> => {
    setAnchor(cell);
    const found = await load(cell);
    if (!(found instanceof Problem) && found.settings) setSettings(found.settings);
  };
  const follow = (): void => void (shown && anchor && load(anchor));
  useEffect(follow, [shown]);
  useWorkbookEvents(["change"], follow);

  const create = async (): Promise<undefined> => {
    const cell = cellAt(await writeNewSheet(workbook, regularFramePlan(t)), TABLES_ROW, 0);
    await workbook.select(cell);
    return read(cell);
  };

  return (
    <section aria-label={t(TEXTS.frameTitle)}>
      <h1>{t(TEXTS.frameTitle)}</h1>
      {!loaded && <p class="muted">{t(TEXTS.intro)}</p>}
      <div class="actions">
        <Button
          primary
          job={job}
          onClick={() => job.start(async () => read(corner(await workbook.selection())))}
        >
          {t(TEXTS.read)}
        </Button>
        <Button job={job} onClick={() => job.start(create)}>
          {t(TEXTS.create)}
        </Button>
      </div>
      <JobStatus job={job} />
      {loaded instanceof Problem && <Notice message={loaded} tone="error" />}
      {loaded && !(loaded instanceof Problem) && (
        <>
          <p class="muted">{loaded.source.where}</p>
          {shown && (
            <OutOfDate
              find={() =>
                outgrownResults(
                  loaded.source.tables.flatMap(referencesOf).map(({ sheet }) => sheet),
                  workbook,
                )
              }
              inputs={[loaded]}
            />
          )}
          <div class="frame-fields">
            <Select
              title={t(TEXTS.show)}
              value={kind}
              options={PICTURE_KINDS.map((each) => [each, t(PICTURE_TITLES[each])])}
              onChange={setKind}
            />
            <label>
              {t(TEXTS.lean)}
              <input
                inputMode="decimal"
                placeholder="0"
                value={settings.lean}
                onChange={({ currentTarget }) => change({ lean: currentTarget.value })}
              />
            </label>
            {(loaded.model.cases.length > 0 || settings.combination !== "") && (
              <label class="whole">
                {t(TEXTS.combination)}
                <input
                  list="frame-cases"
                  placeholder={loaded.model.cases.join(" + ")}
                  value={settings.combination}
                  onChange={({ currentTarget }) => change({ combination: currentTarget.value })}
                />
                <datalist id="frame-cases">
                  {loaded.model.cases.map((name) => (
                    <option key={name} value={name} />
                  ))}
                </datalist>
              </label>
            )}
            {kind === "collapse" && (
              <>
                <Select
                  title={t(TEXTS.rising)}
                  value={settings.rising}
                  options={(["all", "vertical", "horizontal"] as const).map((each) => [
                    each,
                    t(RISING_TITLES[each]),
                  ])}
                  onChange={(rising) => change({ rising })}
                />
                <Select
                  title={t(TEXTS.order)}
                  value={settings.order}
                  options={[
                    [2, t(TEXTS.second)],
                    [1, t(TEXTS.first)],
                  ]}
                  onChange={(order) => change({ order })}
                />
              </>
            )}
          </div>
          <Drawn loaded={loaded} kind={kind} settings={settings} />
          <Signs />
          <Reports loaded={loaded} settings={settings} />
        </>
      )}
    </section>
  );
}
