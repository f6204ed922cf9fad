import "./explain.css";
import type { JSX } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { Explainer } from "../../../documents/audit/explainer";
import { corner, qualified, type Area } from "../../../functions/boundary/address";
import { asProblem, Problem } from "../../../functions/message";
import { Notice } from "../../controls/Notice";
import { usePane, useWorkbookEvents } from "../../pane";
import { ExplainingContext } from "./context";
import { CellExplained } from "./Explanation";

function Following(): JSX.Element {
  const { workbook } = usePane();
  const [cell, setCell] = useState<Area | Problem>();
  const [version, setVersion] = useState(0);
  const visited = useRef<string>();

  const follow = (): void =>
    void workbook.selection().then(
      (selection) => {
        if (qualified(selection) === visited.current) return;
        visited.current = undefined;
        setCell(corner(selection));
      },
      (error: unknown) => setCell(asProblem(error)),
    );
  useEffect(follow, [workbook]);
  useWorkbookEvents(["selection"], follow);
  useWorkbookEvents(["change"], () => setVersion((count) => count + 1));

  const controller = useMemo(() => new AbortController(), [workbook, version]);
  const explainer = useMemo(() => new Explainer(workbook, controller.signal), [controller]);
  useEffect(() => () => controller.abort(), [controller]);

  const visit = (area: Area): void => {
    visited.current = qualified(area);
    workbook.select(area).catch((error: unknown) => setCell(asProblem(error)));
  };
  if (!cell) return <></>;
  if (cell instanceof Problem) return <Notice message={cell} tone="error" />;
  return (
    <ExplainingContext.Provider value={{ explainer, home: cell.sheet, visit }}>
      <CellExplained key={qualified(cell)} cell={cell} isSelected />
    </ExplainingContext.Provider>
  );
}

export function ExplainView(): JSX.Element {
  return (
    <div class="explain">
      <Following />
    </div>
  );
}
