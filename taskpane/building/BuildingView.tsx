// A building of the workbook: its plans, elevations and schedule, which follow its sheet of results.
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { elevationOf, linesOf, planOf } from "../../documents/building/sheets/layout";
import { rowsNote } from "../../documents/building/sheets/plan";
import { currentSheets } from "../../documents/building/sheets/record";
import {
  bandOf,
  BANDS,
  byAttention,
  ratioText,
  readResults,
  type Band,
  type ColumnResult,
} from "../../documents/building/sheets/results";
import { cellText } from "../../documents/workbook/cell-text";
import { CONSISTENT, formatQuantity, UNIT_SYSTEMS } from "../../functions/boundary/units";
import type { Text } from "../../functions/language";
import { asProblem, Problem, type Message } from "../../functions/message";
import { statusText } from "../../functions/texts/status";
import { Select } from "../controls/fields";
import { Folded } from "../controls/Folded";
import { Notice } from "../controls/Notice";
import { usePane, useWorkbookEvents } from "../pane";
import { BAND_NAMES, TEXTS } from "./building-texts";
import { ColumnDetail } from "./ColumnDetail";
import { Drawing, Key } from "./Drawing";
import { ScheduleView } from "./ScheduleView";
import { StoreysView } from "./StoreysView";
import type { Buildings, Stored } from "./use-buildings";
import "./building.css";

type Results = ReadonlyMap<string, ColumnResult>;

/** While `shown`. Results that can no longer be read are dropped, so that old ones are never drawn. */
function useResults(stored: Stored, shown: boolean): { results?: Results; problem?: Message } {
  const { workbook } = usePane();
  const [state, setState] = useState<ReturnType<typeof useResults>>({});
  const asked = useRef(0);
  const read = async (): Promise<Results> => {
    const names = await workbook.sheetNames();
    const sheets = names.includes(stored.home)
      ? await currentSheets(workbook, stored.home, stored.sheets)
      : stored.sheets;
    const sheet = sheets.results ?? "";
    if (!names.includes(sheet)) throw new Problem(TEXTS.sheetGone, { sheet });
    return readResults(workbook, sheet);
  };
  const refresh = (): void => {
    if (!shown) return;
    const mine = ++asked.current;
    void read()
      .then(
        (results) => ({ results }),
        (error: unknown) => ({ problem: asProblem(error) }),
      )
      .then((next) => mine === asked.current && setState(next));
  };
  useEffect(refresh, [stored, shown]);
  useWorkbookEvents(["change"], refresh);
  return state;
}

const VIEWS = {
  plan: TEXTS.plan,
  x: TEXTS.alongX,
  y: TEXTS.alongY,
  storeys: TEXTS.storeysView,
  schedule: TEXTS.scheduleView,
};

const ALL_LINES = "all";

function Views({ stored, shown }: { stored: Stored; shown: boolean }): JSX.Element | null {
  const { t, workbook } = usePane();
  const { layout, answers, rows } = stored;
  const { results, problem } = useResults(stored, shown);
  const [view, setView] = useState<keyof typeof VIEWS>("plan");
  const [chosenFloor, setFloor] = useState<string>();
  const [chosenLine, setLine] = useState<number | typeof ALL_LINES>(ALL_LINES);
  const [picked, setPicked] = useState<string>();
  const [refusal, setRefusal] = useState<Message>();
  useWorkbookEvents(["selection"], () => {
    workbook.selection().then(
      ({ sheet, row }) => {
        const found = [...(results?.values() ?? [])].find(
          ({ area }) => area.sheet === sheet && area.row === row,
        );
        if (!found || found.id === picked) return;
        setPicked(found.id);
        setFloor(layout.columns.find(({ id }) => id === found.id)?.floor);
      },
      () => undefined,
    );
  });
  if (!results) return problem ? <Notice message={problem} /> : null;

  const units = UNIT_SYSTEMS.find(({ name }) => name === answers.units) ?? CONSISTENT;
  const floors = layout.floors.map(({ name }) => name).reverse();
  const floor = floors.find((name) => name === chosenFloor) ?? floors.at(-1) ?? "";
  const across = view === "y" ? 1 : 0;
  const lines = linesOf(layout, across);
  const line = lines.find((at) => at === chosenLine);
  const describe = (id: string): string => {
    const { status = "", ratio, cells = {} } = results.get(id) ?? {};
    const facts = [
      t(statusText(status)),
      ratio !== undefined && ratioText(ratio),
      cellText(cells.armado ?? null),
    ];
    return `${id}: ${facts.filter(Boolean).join(", ") || t(BAND_NAMES.unchecked)}`;
  };
  const pick = (id: string): void => {
    setPicked(id);
    setFloor(layout.columns.find((column) => column.id === id)?.floor);
    setRefusal(undefined);
    const area = results.get(id)?.area;
    if (area) workbook.select(area).catch((error: unknown) => setRefusal(asProblem(error)));
  };
  const drawn = new Set(layout.columns.map(({ id }) => id));
  const undrawn = [...results.keys()].filter((id) => !drawn.has(id));
  const inBand = (band: Band): string[] => [...drawn].filter((id) => bandOf(results.get(id)) === band);
  const worstOf = (ids: string[]): string =>
    ids.sort((a, b) => byAttention(results.get(a), results.get(b)))[0] ?? "";
  const warning = rowsNote(rows);
  const result = picked === undefined ? undefined : results.get(picked);
  const detail = result?.cells;

  return (
    <>
      <p class="muted">{t(TEXTS.basis, { code: answers.code, units: answers.units })}</p>
      <div class="pairs">
        <Select
          title={t(TEXTS.view)}
          value={view}
          onChange={(next) => (setView(next), setLine(ALL_LINES))}
          options={Object.entries(VIEWS) as [keyof typeof VIEWS, Text][]}
        />
        {view === "plan" && (
          <Select title={t(TEXTS.storey)} value={floor} onChange={setFloor} options={floors} />
        )}
        {(view === "x" || view === "y") && (
          <Select<number | typeof ALL_LINES>
            title={t(TEXTS.line)}
            value={line ?? ALL_LINES}
            onChange={setLine}
            options={[
              [ALL_LINES, TEXTS.everyLine],
              ...lines.map(
                (at) =>
                  [at, `${across === 0 ? "Y" : "X"} = ${formatQuantity([at, "length"], units, 4)}`] as const,
              ),
            ]}
          />
        )}
      </div>
      {view === "schedule" ? (
        <ScheduleView {...{ stored, results, units }} />
      ) : view === "storeys" ? (
        <StoreysView {...{ stored, results }} />
      ) : (
        <>
          <Drawing
            title={t(VIEWS[view])}
            projection={view === "plan" ? planOf(layout, floor) : elevationOf(layout, across, line)}
            floors={view === "plan" ? undefined : layout.floors}
            {...{ results, picked, describe }}
            onPick={pick}
          />
          <div class="legend" role="group" aria-label={t(TEXTS.legend)}>
            <span class="muted">{t(TEXTS.legend)}</span>
            {BANDS.map((band) => {
              const ids = inBand(band);
              return (
                ids.length > 0 && (
                  <button key={band} type="button" onClick={() => pick(worstOf(ids))}>
                    <Key band={band} /> {t(BAND_NAMES[band])} ({ids.length})
                  </button>
                )
              );
            })}
          </div>
          <div aria-live="polite">
            {picked !== undefined && (
              <p>
                <b>{describe(picked)}</b>
              </p>
            )}
            <p class="muted">
              {detail
                ? [detail.combinacion, detail.nota]
                    .map((cell) => cellText(cell ?? null))
                    .filter(Boolean)
                    .join(". ")
                : t(TEXTS.pick)}
            </p>
          </div>
          {result && (
            <Folded title={t(TEXTS.detail)}>
              <ColumnDetail key={result.id} {...{ stored, result }} />
            </Folded>
          )}
          {undrawn.length > 0 && (
            <Notice message={{ text: TEXTS.undrawn, values: { names: undrawn.join(", ") } }} />
          )}
        </>
      )}
      {refusal && <Notice message={refusal} tone="error" />}
      {rows[0] < rows[1] && <Notice message={warning} />}
    </>
  );
}

export function BuildingView({
  buildings,
  shown,
}: {
  buildings: Buildings;
  shown: boolean;
}): JSX.Element | null {
  const { t } = usePane();
  const { homes, current, problem, show } = buildings;
  if (!current && !problem) return null;
  return (
    <section class="building" aria-label={t(TEXTS.theBuilding)}>
      <h1>{t(TEXTS.theBuilding)}</h1>
      {homes.length > 1 && (
        <Select
          bare
          title={t(TEXTS.theBuilding)}
          value={current?.home ?? ""}
          onChange={(home) => void show(home)}
          options={homes}
        />
      )}
      {problem && <Notice message={problem} tone="error" />}
      {current && <Views key={current.home} stored={current} shown={shown} />}
    </section>
  );
}
