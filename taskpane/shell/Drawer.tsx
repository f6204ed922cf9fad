import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { ExplainView } from "../audit/explain/ExplainView";
import { Icon } from "../controls/Icon";
import { usePane } from "../pane";
import { TEXTS } from "./texts";
import { useReturnedFocus } from "./use-returned-focus";

/** The explanation of the selected cell, over whichever view is open. The sheet and the tabs stay usable. */
export function Drawer({ onClose }: { readonly onClose: () => void }): JSX.Element {
  const { t } = usePane();
  const body = useRef<HTMLDivElement>(null);
  useReturnedFocus();
  useLayoutEffect(() => body.current?.focus(), []);
  return (
    <div
      class="drawer"
      role="dialog"
      aria-label={t(TEXTS.explaining)}
      onKeyDown={({ key }) => key === "Escape" && onClose()}
    >
      <div class="tools">
        <h1>{t(TEXTS.explaining)}</h1>
        <button
          type="button"
          class="subtle"
          aria-label={t(TEXTS.close)}
          title={t(TEXTS.close)}
          onClick={onClose}
        >
          <Icon name="close" />
        </button>
      </div>
      <div ref={body} class="view" id="esb-view-explain" tabIndex={0}>
        <ExplainView />
      </div>
    </div>
  );
}
