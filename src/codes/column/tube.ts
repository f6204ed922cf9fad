// A filled tube under one combination, by AISC 360-22 for LRFD: from its storey to eq. H1-1 about both axes.
import type { Ledger } from "../../ledger";
import { NoAnswer } from "../../no-answer";
import { atMost } from "../../numerics/compare";
import { AISC } from "../composite/clauses";
import { columnCurve } from "../composite/compression";
import { bendingAllowed, interactionRatio, φ } from "../composite/interaction";
import { TubeSection } from "../composite/section";
import type { TubeCode } from "../design-code";
import type { Remark } from "../remarks";
import { storeySway, type Sway } from "../storey-check";
import { onAxis, unloadedAxis, withGlobalEffects, type ColumnResult, type Ledgers } from "./check";
import type { Axis, Column, Settings } from "./column";
import { swaysAlone } from "./member";
import { checkTubePlane, type TubePlane } from "./tube-plane";
import type { ColumnVerdict } from "./verdict";

/** φ·Pn about the weaker axis. `PeY` is absent where the plane of b is braced. */
function compressionStrength(section: TubeSection, Pe: number, PeY?: number, ledger?: Ledger): number {
  const least = Math.min(Pe, PeY ?? Infinity);
  if (PeY !== undefined)
    ledger?.step("tubeBucklingLoad", "Pe", "min({Pe}, {Pe,y})", [least, "force"], AISC.buckling);
  const strength = φ.compression * columnCurve(section.Pno, least, ledger);
  ledger?.step("maxAxialLoad", "PR", `${φ.compression}·{Pn}`, [strength, "force"], AISC.buckling);
  return strength;
}

/** From {Pu} over {PR}, and each plane's moment and design strength. */
function verdictOf(
  axial: number,
  [Mx, φMx]: readonly [number, number],
  [My, φMy]: readonly [number, number],
  { radial }: Settings,
  ledger?: Ledger,
): ColumnVerdict {
  const clause = AISC.interaction;
  const bending = Mx / φMx + My / φMy;
  ledger?.step("axialShare", "p", "abs({Pu}) / {PR}", axial, clause);
  ledger?.step("bendingShare", "m", "{Mc} / {φMn} + {Mc,y} / {φMn,y}", bending, clause);
  const ratio = interactionRatio(axial, bending, radial, ledger);
  const passes = atMost(ratio, 1);
  ledger?.check("strengthCheck", "{relacion} ≤ 1", passes, clause);
  const allowed = bendingAllowed(axial);
  const strength = (M: number, pure: number): number | undefined =>
    allowed < 0 ? undefined : allowed * (M > 0 ? M / bending : pure);
  const remarks: Remark[] = [["tubeInteraction", clause]];
  if (radial) remarks.push(["radialRatio"]);
  const [MR, MRy] = [strength(Mx, φMx), strength(My, φMy)];
  return { passes, ratio, strengthRatio: ratio, MR, MRy, moment: Mx, momentY: My, remarks, faults: [] };
}

/** Every check, with each absent input at its default, as `checkColumn` makes them for reinforced concrete. */
export function checkTube(
  code: TubeCode,
  column: Column,
  settings: Settings,
  ledgers?: Ledgers,
): ColumnResult {
  const { tube } = column;
  if (!tube) throw new NoAnswer("needsTube");
  const { directAnalysis: direct = false, bracedAcross = false, mix = {} } = settings;
  const ledger = ledgers?.x;
  const section = new TubeSection(tube, ledger, settings.corners, mix.density);
  const propertiesAcross = section.propertiesAcross(ledgers?.y);

  const rules = (direct && code.storey.direct) || code.storey;
  const axisY = column.y ?? unloadedAxis(column.x, ledgers?.y);
  const swayOf = ({ storey }: Axis, across: boolean, steps?: Ledger): Sway =>
    onAxis(across, AISC.B2, () => storeySway(rules, storey, steps));
  const [swayX, swayY] = [swayOf(column.x, false, ledger), swayOf(axisY, true, ledgers?.y)];
  const Pu = withGlobalEffects(column, swayX, swayY, AISC.requiredStrength, ledger);
  ledger?.check("tensionCheck", "{Pu} ≥ 0", Pu >= 0, AISC.requiredStrength);
  const trace = Pu < 0 ? undefined : ledger?.trace;
  const Ec = column.Ec ?? code.concreteModulus(tube.fc, mix, settings.printing, trace);

  const remarks: Remark[] = [
    direct ? ["byDirectAnalysis", AISC.directAnalysis] : ["byEffectiveLength", AISC.effectiveLength],
    ...section.remarks(),
    swayX.remark,
  ];
  if (Pu < 0) remarks.push(["tension"]);
  const first: TubePlane = {
    code,
    tube,
    properties: section.properties,
    Ec,
    axis: column.x,
    sway: swayX,
    alone: column.x.cantilever ?? swaysAlone(column.x, swayX, code, ledger),
    direct,
    braced: false,
    Pu,
    remarks,
  };
  const [x, Pe] = onAxis(false, AISC.B1, () => checkTubePlane(first, ledger));

  if (bracedAcross) remarks.push(["bracedAcross"]);
  else remarks.push(["secondAxis"], column.y ? swayY.remark : ["secondAxisAssumed"]);
  const alone =
    axisY.cantilever ?? (axisY.borrowsRestraint ? first.alone : swaysAlone(axisY, swayY, code, ledgers?.y));
  const second = {
    ...first,
    properties: propertiesAcross,
    axis: axisY,
    sway: swayY,
    alone,
    braced: bracedAcross,
  };
  const [y, PeY] = onAxis(true, AISC.B1, () => checkTubePlane(second, ledgers?.y));

  const PR =
    Pe === undefined ? section.axial(true, true, ledger) : compressionStrength(section, Pe, PeY, ledger);
  const verdict = verdictOf(
    Math.abs(Pu) / PR,
    [x.Mc, section.designMoment(false, ledger)],
    [y.Mc, section.designMoment(true, ledgers?.y)],
    settings,
    ledger,
  );
  const isShown = column.y !== undefined || !bracedAcross;
  return { x, y: isShown ? y : undefined, Pu, verdict, remarks: [...remarks, ...verdict.remarks] };
}
