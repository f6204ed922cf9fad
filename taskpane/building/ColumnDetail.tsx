import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { checkOfColumn } from "../../documents/building/sheets/column-check";
import type { ColumnResult } from "../../documents/building/sheets/results";
import type { Survey } from "../../documents/codes/survey";
import { asProblem, Problem } from "../../functions/message";
import { Detail } from "../codes/Detail";
import { Notice } from "../controls/Notice";
import { usePane } from "../pane";
import { TEXTS } from "./building-texts";
import type { Stored } from "./use-buildings";

/** A building's column under its governing combination, as a table's row is shown. */
export function ColumnDetail({ stored, result }: { stored: Stored; result: ColumnResult }): JSX.Element {
  const { t, workbook } = usePane();
  const [found, setFound] = useState<{ survey: Survey; row: number } | Problem>();
  useEffect(() => {
    const controller = new AbortController();
    void checkOfColumn(workbook, stored, result, controller.signal)
      .catch(asProblem)
      .then((next) => controller.signal.aborted || setFound(next));
    return () => controller.abort();
  }, [stored, result]);
  if (!found) return <progress aria-label={t(TEXTS.detail)} />;
  if (found instanceof Problem) return <Notice message={found} />;
  return (
    <div class="columns">
      <Detail {...found} />
    </div>
  );
}
