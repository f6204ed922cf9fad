import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { CellFunction } from "../../functions/boundary/define";
import { describeParameter } from "../../functions/boundary/parameter";
import { CATALOGUE, GROUP_TITLES } from "../../functions/catalogue";
import { exampleArguments } from "../../functions/formulas";
import { Button } from "../controls/fields";
import { JobStatus } from "../controls/JobStatus";
import { useJob } from "../job";
import { usePane } from "../pane";
import { formulaText, insertFormula } from "./insert-formula";
import { searchFunctions } from "./search";
import { TEXTS } from "./texts";

const TOPICS = Object.entries(GROUP_TITLES).map(([topic, title]) => ({
  title,
  members: CATALOGUE.filter(({ group }) => group === topic),
}));

/** A function's arguments, filled in with its example. */
function FunctionForm({ declared }: { declared: CellFunction }): JSX.Element {
  const { t, workbook } = usePane();
  const job = useJob();
  const [typed, setTyped] = useState(() => exampleArguments(declared.example.args));
  const parameters = Object.entries(declared.parameters);
  // A repeating argument always has one more field than it uses.
  const count = declared.repeatsLast ? typed.map(Boolean).lastIndexOf(true) + 2 : 0;
  const fields = Array.from({ length: Math.max(parameters.length, count) }, (_, index) => typed[index] ?? "");

  const submit = (event: Event): void => {
    event.preventDefault();
    job.start((tools) => insertFormula(workbook, declared, fields, tools));
  };

  return (
    <form class="function" onSubmit={submit}>
      {declared.notes && <p>{t(declared.notes)}</p>}
      <p class="muted">{t(TEXTS.hint)}</p>
      {fields.map((text, index) => {
        const [name, parameter] = parameters[index] ?? [`${parameters.at(-1)?.[0]} ${index}`];
        return (
          <div key={index} class="argument">
            <label>
              <b>{parameter?.fallback ? `[${name}]` : name}</b>
              <input
                value={text}
                spellcheck={false}
                placeholder={parameter?.fallback && t(TEXTS.optional)}
                onInput={({ currentTarget }) =>
                  setTyped(fields.map((old, i) => (i === index ? currentTarget.value : old)))
                }
              />
            </label>
            {parameter && <span class="muted">{t(describeParameter(parameter))}</span>}
          </div>
        );
      })}
      <code>={formulaText(declared, fields)}</code>
      <Button primary job={job}>
        {t(TEXTS.insert)}
      </Button>
      <JobStatus job={job} />
      <p class="muted">{declared.clause}</p>
    </form>
  );
}

export function FunctionsView(): JSX.Element {
  const { t } = usePane();
  const [query, setQuery] = useState("");
  const [open, setOpen] = useState<CellFunction>();
  const found = searchFunctions(query);
  const list = (functions: readonly CellFunction[]): JSX.Element => (
    <ul class="list">
      {functions.map((declared) => (
        <li key={declared.name}>
          <button
            type="button"
            aria-expanded={declared === open}
            onClick={() => setOpen(declared === open ? undefined : declared)}
          >
            <b>{declared.name}</b>
            <span class="muted">{t(declared.summary)}</span>
          </button>
          {declared === open && <FunctionForm declared={declared} />}
        </li>
      ))}
    </ul>
  );
  return (
    <>
      <h1>{t(TEXTS.title)}</h1>
      <input
        type="search"
        class="search"
        aria-label={t(TEXTS.search)}
        placeholder={t(TEXTS.search)}
        value={query}
        onInput={({ currentTarget }) => setQuery(currentTarget.value)}
      />
      {found.length === 0 && <p role="status">{t(TEXTS.noMatch)}</p>}
      {query.trim()
        ? list(found)
        : TOPICS.map(({ title, members }) => (
            <details key={title.en} class="topic">
              <summary>
                {t(title)} <span class="muted">({members.length})</span>
              </summary>
              {list(members)}
            </details>
          ))}
    </>
  );
}
