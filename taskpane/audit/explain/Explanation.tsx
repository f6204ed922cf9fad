// A cell's explanation and, opened from its inputs, those of nested calls and upstream cells.
import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { inputsOf, splitSteps } from "../../../documents/audit/case-inputs";
import type { Case, Offset } from "../../../documents/audit/evaluated-call";
import { TEXTS } from "./texts";
import { outcomeOf } from "../../../documents/audit/outcome";
import { inputRowOf, rowLabel, type Source } from "../../../documents/audit/sources";
import { printExpression, type Call } from "../../../documents/formulas/expression";
import { symbolBoxes } from "../../../documents/typeset/symbols";
import { cellText, placeText } from "../../../documents/workbook/cell-text";
import { corner, qualified, type Area } from "../../../functions/boundary/address";
import { CellError } from "../../../functions/boundary/cells";
import { NAMESPACE } from "../../../functions/catalogue";
import { Problem } from "../../../functions/message";
import type { Step } from "../../../src/trace";
import { Notice } from "../../controls/Notice";
import { usePane } from "../../pane";
import { useAnswer, useExplaining } from "./context";
import { Maths, Steps } from "./Steps";

/** More would push the explanation out of sight, and the review lists them all. */
const CAVEATS_SHOWN = 3;

function Pending({ answer }: { answer: Problem | undefined }): JSX.Element {
  const { t } = usePane();
  if (!answer) return <p class="muted">{t(TEXTS.working)}</p>;
  return <Notice message={answer} tone="error" />;
}

function Link({ area }: { area: Area }): JSX.Element {
  const { t } = usePane();
  const { home, visit } = useExplaining();
  const cell = placeText(area, home);
  return (
    <button type="button" class="link" aria-label={t(TEXTS.goTo, { cell })} onClick={() => visit(area)}>
      {cell}
    </button>
  );
}

/** One line of inputs. A source opens beneath it, and is read only then, so circular references cost nothing. */
function Sourced({
  sources,
  children,
}: {
  sources: readonly Source[];
  children?: ComponentChildren;
}): JSX.Element {
  const { t } = usePane();
  const { home } = useExplaining();
  const [open, setOpen] = useState<number>();
  const opened = open === undefined ? undefined : sources[open];
  return (
    <li>
      <div class="input">
        <span>{children}</span>
        {sources.map((source, index) => {
          const isCell = "area" in source;
          const name = isCell ? placeText(source.area, home) : source.call.name;
          return (
            <span key={index} class="source">
              {isCell && <Link area={source.area} />}
              {(!isCell || source.area.rows * source.area.columns === 1) && (
                <button
                  type="button"
                  class="link opener"
                  aria-label={t(TEXTS.open, { source: name })}
                  aria-expanded={index === open}
                  onClick={() => setOpen(index === open ? undefined : index)}
                >
                  {!isCell && name}
                </button>
              )}
            </span>
          );
        })}
      </div>
      {opened && (
        <div class="nested">
          {"area" in opened ? <CellExplained cell={opened.area} /> : <CallExplained {...opened} />}
        </div>
      )}
    </li>
  );
}

function CaseExplained({ found, own }: { found: Case; own?: Step | undefined }): JSX.Element {
  const { t } = usePane();
  const { from, at, account } = found;
  const valid = account instanceof CellError ? undefined : account;
  const row = valid && inputRowOf(found, valid);
  const which = (row && rowLabel(row)) || (from.isTable && at.down > 0 && t(TEXTS.row, { row: at.down }));
  const outcome = outcomeOf(found, t);
  const worked = splitSteps(valid?.steps ?? []).worked;
  return (
    <section aria-label={from.declared.name}>
      <h2>
        {NAMESPACE}.{from.declared.name}
        {which && ` · ${which}`}
      </h2>
      {valid && own ? (
        <div class="own" role="group" aria-label={t(TEXTS.own)}>
          <Steps steps={[own]} units={valid.units} />
        </div>
      ) : (
        <p class="muted">{t(from.declared.summary)}</p>
      )}
      <p class={`notice ${outcome.answered ? "result" : "error"}`}>
        {t(outcome.answered ? (own ? TEXTS.rowResult : TEXTS.result) : TEXTS.noAnswer)}: <b>{outcome.text}</b>
      </p>
      <h3>{t(TEXTS.data)}</h3>
      <ul>
        {inputsOf(found).map(({ name, isSymbol, text, isDefault, sources }, index) => (
          <Sourced key={`${index} ${name}`} sources={sources}>
            {isSymbol ? <Maths boxes={symbolBoxes(name)} /> : name} = {text}
            {isDefault && <span class="muted"> ({t(TEXTS.byDefault)})</span>}
          </Sourced>
        ))}
      </ul>
      {valid && worked.length > 0 && (
        <>
          <h3>{t(TEXTS.steps)}</h3>
          <Steps steps={worked} units={valid.units} current={own} />
        </>
      )}
    </section>
  );
}

function CallExplained({ call, at }: { call: Call; at: Offset }): JSX.Element {
  const key = `${printExpression(call)} ${at.down} ${at.across}`;
  const answer = useAnswer(key, (explainer) => explainer.call(call, at));
  return !answer || answer instanceof Problem ? (
    <Pending answer={answer} />
  ) : (
    <CaseExplained found={answer} />
  );
}

/** `isSelected` is the view's own cell, as against an upstream one. */
export function CellExplained({ cell, isSelected }: { cell: Area; isSelected?: boolean }): JSX.Element {
  const { t } = usePane();
  const answer = useAnswer(qualified(cell), (explainer) => explainer.cell(cell));
  if (!answer || answer instanceof Problem) return <Pending answer={answer} />;

  const { value, formula, cases, own, upstream, warnings, caveats } = answer;
  if (!formula) {
    if (isSelected) return <p class="muted">{t(TEXTS.empty)}</p>;
    return <p>{value === null ? t(TEXTS.blank) : `${t(TEXTS.typed)} ${cellText(value)}`}</p>;
  }
  const anchor = corner(formula.area);
  return (
    <>
      <p>
        <Link area={cell} /> = {cellText(value)}
        {qualified(anchor) !== qualified(cell) && (
          <span class="muted">
            {" "}
            · {t(TEXTS.spilled)} <Link area={anchor} />
          </span>
        )}
      </p>
      <code>{formula.text}</code>
      {caveats.slice(0, CAVEATS_SHOWN).map(({ message }, index) => (
        <Notice key={index} message={message} urgent />
      ))}
      {warnings.map((warning) => (
        <p key={warning.es} class="notice warning">
          {t(warning)}
        </p>
      ))}
      {upstream.length > 0 && (
        <ul>
          <Sourced sources={upstream.map((area) => ({ area }))}>
            {t(cases.length > 0 ? TEXTS.upstream : TEXTS.upstreamOnly)}
          </Sourced>
        </ul>
      )}
      {cases.map((found, index) => (
        <CaseExplained key={index} {...{ found, own }} />
      ))}
    </>
  );
}
