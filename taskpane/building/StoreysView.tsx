import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { currentSheets } from "../../documents/building/sheets/record";
import { readStoreyIndices, type ShownIndex } from "../../documents/building/sheets/storey-indices";
import { asProblem, Problem } from "../../functions/message";
import { Notice } from "../controls/Notice";
import { usePane } from "../pane";
import { TEXTS } from "./building-texts";
import type { Stored } from "./use-buildings";

/** `results` is another object whenever the sheets have changed. */
export function StoreysView({ stored, results }: { stored: Stored; results: object }): JSX.Element | null {
  const { t, workbook } = usePane();
  const [found, setFound] = useState<ShownIndex[] | Problem>();
  useEffect(() => {
    let wanted = true;
    void currentSheets(workbook, stored.home, stored.sheets)
      .then(({ storeys = "" }) => readStoreyIndices(workbook, storeys))
      .catch(asProblem)
      .then((next) => wanted && setFound(next));
    return () => (wanted = false);
  }, [stored, results]);
  if (!found) return null;
  if (found instanceof Problem) return <Notice message={found} />;
  return (
    <>
      <p class="muted">{t(found.length > 0 ? TEXTS.indices : TEXTS.noIndices)}</p>
      <ul class="list storeys">
        {found.map(({ id, index, area }) => (
          <li key={area.row}>
            <button
              type="button"
              onClick={() => void workbook.select(area).catch((error: unknown) => setFound(asProblem(error)))}
            >
              <span>{id}</span> <b>{index?.toFixed(3) ?? t(TEXTS.noIndex)}</b>
            </button>
          </li>
        ))}
      </ul>
    </>
  );
}
