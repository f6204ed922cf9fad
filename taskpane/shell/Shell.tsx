// The pane's frame: the top bar, the tabs with their views, and the drawer.
import "./shell.css";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { Tabs } from "../controls/Tabs";
import { NavigationContext, type Navigation, type Place } from "../navigation";
import { usePane } from "../pane";
import type { View } from "../view";
import { Drawer } from "./Drawer";
import { onExplainRequest } from "./explain-requests";
import { HOME, TABS, type Tab } from "./tabs";
import { TEXTS } from "./texts";
import { TopBar } from "./TopBar";

const VIEWS = TABS.flatMap(({ views }) => views);

const panel = (id: string): JSX.HTMLAttributes<HTMLDivElement> => ({
  role: "tabpanel",
  id: `esb-view-${id}`,
  "aria-labelledby": `esb-tab-${id}`,
});

export function Shell(): JSX.Element {
  const { t } = usePane();
  // The views opened so far, the current one first. They stay mounted, and keep what the user entered.
  const [visited, setVisited] = useState<readonly View[]>([HOME]);
  const [editing, setEditing] = useState(false);
  const [explaining, setExplaining] = useState(false);
  const current = visited[0] ?? HOME;
  const currentTab = TABS.find(({ views }) => views.includes(current));
  const lastOf = ({ views }: Tab): View => visited.find((view) => views.includes(view)) ?? views[0];

  const show = (place: Place): void => {
    const view = VIEWS.find(({ id }) => id === place);
    if (view) setVisited((earlier) => [view, ...earlier.filter((other) => other !== view)]);
    setExplaining(false);
  };
  // A view that sends the user on is hidden with the focus in it, so the focus goes along.
  const wasSent = useRef(false);
  useLayoutEffect(() => {
    if (wasSent.current) document.getElementById(`esb-tab-${current.id}`)?.focus();
    wasSent.current = false;
  }, [visited]);
  const navigation = useMemo(
    (): Navigation => ({
      go(place) {
        wasSent.current = true;
        show(place);
      },
      explain: () => setExplaining(true),
      editProject: () => setEditing(true),
    }),
    [],
  );
  useEffect(() => onExplainRequest(navigation.explain), []);

  const titled = <Id extends string>(one: { id: Id; title: Tab["title"] }): { id: Id; title: string } => ({
    id: one.id,
    title: t(one.title),
  });
  return (
    <NavigationContext.Provider value={navigation}>
      <TopBar
        help={current.help}
        {...{ editing, explaining }}
        onEditing={setEditing}
        onExplaining={setExplaining}
      />
      <Tabs
        class="tabs"
        title={t(TEXTS.tabs)}
        tabs={TABS.map(titled)}
        current={currentTab?.id ?? ""}
        onChange={(id) => TABS.forEach((tab) => tab.id === id && show(lastOf(tab).id))}
      />
      <div class="stage">
        {TABS.map((tab) => (
          <div key={tab.id} class="tab" {...panel(tab.id)} hidden={tab !== currentTab} inert={explaining}>
            {tab.views.length > 1 && (
              <Tabs
                class="views"
                title={t(tab.title)}
                tabs={tab.views.map(titled)}
                current={lastOf(tab).id}
                onChange={show}
              />
            )}
            {tab.views.map((view) => (
              <div
                key={view.id}
                class="view"
                {...(tab.views.length > 1 && panel(view.id))}
                hidden={view !== current}
                tabIndex={0}
              >
                {visited.includes(view) && <view.Component shown={view === current} />}
              </div>
            ))}
          </div>
        ))}
        {explaining && <Drawer onClose={() => setExplaining(false)} />}
      </div>
    </NavigationContext.Provider>
  );
}
