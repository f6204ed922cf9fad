// The project, its code and its units, with Explain and Help: what holds for every tab.
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { UNIT_SYSTEMS } from "../../functions/boundary/units";
import { COLUMN_CODES } from "../../src/codes/editions";
import { Button, Input, Select } from "../controls/fields";
import { Icon } from "../controls/Icon";
import { Notice } from "../controls/Notice";
import { usePane } from "../pane";
import { useProject } from "../project";
import type { HelpPage } from "../view";
import { TEXTS } from "./texts";
import { useReturnedFocus } from "./use-returned-focus";

const TITLE_FIELDS = ["name", "location", "client", "author", "licence"] as const;
const MAX_LENGTH = 200;

const UNIT_OPTIONS = UNIT_SYSTEMS.map(
  ({ name, force, length, size }) =>
    [name, name.includes("-") ? name : `${name} (${force.label}, ${length.label}, ${size.label})`] as const,
);

function ProjectForm({ onClose }: { readonly onClose: () => void }): JSX.Element {
  const { t } = usePane();
  const { project, update } = useProject();
  const form = useRef<HTMLFormElement>(null);
  useReturnedFocus();
  useEffect(() => form.current?.querySelector("input")?.focus(), []);
  return (
    <form
      ref={form}
      class="project-form"
      aria-label={t(TEXTS.project)}
      onSubmit={(event) => (event.preventDefault(), onClose())}
      onKeyDown={({ key }) => key === "Escape" && onClose()}
    >
      {TITLE_FIELDS.map((key) => (
        <Input
          key={key}
          wide={key === "name"}
          title={t(TEXTS[key])}
          value={project[key]}
          maxLength={MAX_LENGTH}
          onChange={(text) => update({ [key]: text })}
        />
      ))}
      <p class="muted wide">{t(TEXTS.kept)}</p>
      <Button>{t(TEXTS.close)}</Button>
    </form>
  );
}

interface TopBarProps {
  readonly help: HelpPage;
  readonly editing: boolean;
  readonly onEditing: (editing: boolean) => void;
  readonly explaining: boolean;
  readonly onExplaining: (explaining: boolean) => void;
}

export function TopBar({ help, editing, onEditing, explaining, onExplaining }: TopBarProps): JSX.Element {
  const { t, language } = usePane();
  const { project, update, problem } = useProject();
  const name = project.name.trim();
  return (
    <div class="top-bar">
      <div class="tools">
        <button
          type="button"
          class="subtle project"
          aria-label={name ? `${t(TEXTS.project)}: ${name}` : undefined}
          aria-expanded={editing}
          onClick={() => onEditing(!editing)}
        >
          <Icon name="project" />
          <span class="name">{name || t(TEXTS.unnamed)}</span>
          <Icon name="expand" />
        </button>
        <button
          type="button"
          class="subtle"
          aria-expanded={explaining}
          onClick={() => onExplaining(!explaining)}
        >
          <Icon name="explain" />
          {t(TEXTS.explain)}
        </button>
        <a
          class="subtle"
          href={`help/${language}/${help}.html`}
          target="_blank"
          rel="noopener"
          aria-label={t(TEXTS.help)}
          title={t(TEXTS.help)}
        >
          <Icon name="help" />
        </a>
      </div>
      {editing && <ProjectForm onClose={() => onEditing(false)} />}
      <div class="basis">
        <Select
          title={t(TEXTS.code)}
          value={project.code}
          options={COLUMN_CODES.map((code) => code.name)}
          onChange={(code) => update({ code })}
        />
        <Select
          title={t(TEXTS.units)}
          value={project.units}
          options={UNIT_OPTIONS}
          onChange={(units) => update({ units })}
        />
      </div>
      {problem && <Notice message={problem} urgent />}
    </div>
  );
}
