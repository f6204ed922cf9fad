// A row's section about both axes: its neutral axis, the contour under its load, and the whole surface.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { contourChart, contourChartPlan, contourUnder } from "../../documents/codes/contour-chart";
import { codedAsChecked, sectionState } from "../../documents/codes/section-state";
import { demandsOf, surfaceRings } from "../../documents/codes/surface";
import type { Survey } from "../../documents/codes/survey";
import { OVERHANG, scaleToFit, sectionDrawing } from "../../documents/drawing/section-drawing";
import { formatQuantity } from "../../functions/boundary/units";
import { translator } from "../../functions/message";
import type { ColumnResult } from "../../src/codes/column/check";
import type { Verdict } from "../../src/codes/strength/demand";
import type { ReinforcedSection } from "../../src/sections/section";
import { placesBars } from "../../src/sections/shapes";
import { Figure } from "../controls/Figure";
import { SectionShape } from "../controls/SectionShape";
import { usePane } from "../pane";
import { rowName } from "./Summary";
import { Surface } from "./Surface";
import { TEXTS } from "./texts";

interface Props {
  readonly survey: Survey;
  readonly row: number;
  readonly section: ReinforcedSection;
  readonly result: ColumnResult;
  readonly verdict: Verdict;
}

const [WIDTH, MAX_BREADTH, MAX_DEPTH] = [322, 260, 150];

function SectionAtStrength({ survey: { checks }, section, result }: Props): JSX.Element {
  const { t } = usePane();
  const { axis, caption } = sectionState(checks, section, result, t);
  const drawing = sectionDrawing(section, scaleToFit(section, MAX_BREADTH, MAX_DEPTH), axis);
  const box = [(drawing.width - WIDTH) / 2, -OVERHANG, WIDTH, drawing.height + 2 * OVERHANG];
  return (
    <figure>
      <h2>{t(TEXTS.section)}</h2>
      <svg class="at-strength" viewBox={box.join(" ")} role="img" aria-label={t(TEXTS.section)}>
        <SectionShape drawing={drawing} />
      </svg>
      <figcaption class="muted">
        {caption} {t(TEXTS.sectionSigns)}
      </figcaption>
    </figure>
  );
}

export function BothAxes(props: Props): JSX.Element {
  const { survey, row, section, result, verdict } = props;
  const { t, language } = usePane();
  const { checks } = survey;
  const { contour, chart, rings, demands, leftOut } = useMemo(() => {
    const coded = codedAsChecked(checks, section, result.Pu, verdict);
    const points = contourUnder(coded, result.Pu, checks.units);
    return {
      contour: points,
      chart: contourChart(points, verdict, checks.units, translator(language)),
      rings: surfaceRings(coded, checks),
      ...demandsOf(checks, row),
    };
  }, [checks, row, result, language]);
  const load = formatQuantity([result.Pu, "force"], checks.units, 4);
  const plan = placesBars(section)
    ? () => Promise.resolve(contourChartPlan(survey, row, section, result.Pu, verdict, t))
    : undefined;
  return (
    <>
      <SectionAtStrength {...props} />
      {(plan || contour.length === 0) && <h2>{chart.title}</h2>}
      {contour.length === 0 ? (
        <p class="muted">{t(TEXTS.noContour, { load })}</p>
      ) : (
        <Figure key={row} chart={chart} plan={plan}>
          <span class="muted">
            {t(TEXTS.contourCaption, { load })}{" "}
            {checks.settings.biaxial === "bresler" && t(TEXTS.contourNotBresler)}
          </span>
        </Figure>
      )}
      <figure>
        <h2>{t(TEXTS.surface)}</h2>
        <Surface
          {...{ rings, contour, demands, row }}
          units={checks.units}
          nameOf={(one) => rowName(survey, one)}
        />
        <figcaption class="muted">
          {t(TEXTS.surfaceCaption, { count: demands.length })}{" "}
          {leftOut > 0 && t(TEXTS.surfaceLeftOut, { count: leftOut })} {t(TEXTS.surfaceHint)}
        </figcaption>
      </figure>
    </>
  );
}
