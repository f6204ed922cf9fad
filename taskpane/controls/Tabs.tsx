import type { JSX } from "preact";

interface TabsProps<Id extends string> {
  readonly class: string;
  readonly title: string;
  readonly tabs: readonly { readonly id: Id; readonly title: string }[];
  readonly current: Id;
  readonly onChange: (id: Id) => void;
}

/** One stop for the Tab key; the arrows, Home and End move between tabs. */
export function Tabs<Id extends string>({ tabs, current, onChange, ...list }: TabsProps<Id>): JSX.Element {
  const onKeyDown = (event: KeyboardEvent): void => {
    const index = tabs.findIndex(({ id }) => id === current);
    const moves: Record<string, number> = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 };
    const move = moves[event.key];
    const next = move === undefined ? undefined : tabs.at(move % tabs.length);
    if (!next) return;
    event.preventDefault();
    onChange(next.id);
    document.getElementById(`esb-tab-${next.id}`)?.focus();
  };
  return (
    <div class={list.class} role="tablist" aria-label={list.title} onKeyDown={onKeyDown}>
      {tabs.map(({ id, title }) => (
        <button
          key={id}
          type="button"
          role="tab"
          id={`esb-tab-${id}`}
          aria-controls={`esb-view-${id}`}
          aria-selected={id === current}
          tabIndex={id === current ? 0 : -1}
          onClick={() => onChange(id)}
        >
          {title}
        </button>
      ))}
    </div>
  );
}
