// A filled tube's section under AISC 360-22: within its limits, with its strengths in compression, tension and bending.
import type { Ledger } from "../../ledger";
import { NoAnswer } from "../../no-answer";
import { atMost } from "../../numerics/compare";
import { isReinforced, type Section } from "../../sections/section";
import type { Remark } from "../remarks";
import type { Landmark } from "../strength/diagram";
import { AISC } from "./clauses";
import { Pno } from "./compression";
import { Mn } from "./flexure";
import { bendingAllowed, interactionRatio, KNEE, φ } from "./interaction";
import { requireWithinLimits } from "./limits";
import { propertiesOf, type Corners, type TubeProperties } from "./properties";
import { wallInCompression, wallsInFlexure, type Tube } from "./walls";

export function filledTube(section: Section): Tube {
  if (isReinforced(section)) throw new NoAnswer("needsTube");
  return section;
}

/** The data that a tube's text holds. */
export function traceTubeData(tube: Tube, ledger: Ledger, column?: string): void {
  const isRound = tube.shape === "roundTube";
  if (!isRound) ledger.datum("b", [tube.b, "size"], column);
  ledger.datum("h", [tube.h, "size"], column);
  ledger.datum("t", [tube.t, "size"], column);
  ledger.datum("f'c", [tube.fc, "stress"], column);
  ledger.datum("fy", [tube.fy, "stress"], column);
  ledger.datum("Es", [tube.Es, "stress"], column);
  if (isRound) ledger.step("width", "b", "{h}", [tube.b, "size"], "");
}

/** Rounded corners are the weaker, so they are taken unless the tube is known to have none. */
export class TubeSection {
  readonly properties: TubeProperties;
  readonly Pno: number;

  /** Refuses a tube that the code does not cover. The steps follow `traceTubeData`. */
  constructor(
    readonly tube: Tube,
    ledger?: Ledger,
    readonly corners: Corners = "rounded",
    density?: number,
  ) {
    this.properties = propertiesOf(tube, corners, ledger);
    requireWithinLimits(tube, this.properties, density, ledger);
    const squash = Pno(tube, this.properties, ledger);
    if (squash === undefined) {
      const { λ, λmax } = wallInCompression(tube);
      throw new NoAnswer("wallTooThin", { ratio: λ, limit: λmax }, AISC.walls);
    }
    this.Pno = squash;
  }

  private turned(across: boolean): Tube {
    const { tube } = this;
    return across ? { ...tube, b: tube.h, h: tube.b } : tube;
  }

  /** For bending in the plane of b. `ledger` is that plane's scope. */
  propertiesAcross(ledger?: Ledger): TubeProperties {
    return propertiesOf(this.turned(true), this.corners, ledger);
  }

  /** Mn. In the plane of b, its steps follow those of `propertiesAcross`. */
  moment(across: boolean, ledger?: Ledger): number {
    // No limit in flexure is stricter than the one in compression, which the tube has met.
    return Mn(this.turned(across), this.corners, ledger) ?? NaN;
  }

  /** φ·Mn, which the steps name {φMn}. */
  designMoment(across: boolean, ledger?: Ledger): number {
    const moment = φ.bending * this.moment(across, ledger);
    ledger?.step("tubeDesignMoment", "φMn", `${φ.bending}·{Mn}`, [moment, "moment"], AISC.flexure);
    return moment;
  }

  /** The magnitude of the strength with no length effects, which the steps name {PR}. */
  axial(inTension: boolean, factored: boolean, ledger?: Ledger): number {
    const factor = factored ? φ[inTension ? "tension" : "compression"] : 1;
    const strength = factor * (inTension ? this.tube.fy * this.properties.As : this.Pno);
    ledger?.step(
      inTension ? "maxTensileLoad" : "maxAxialLoad",
      "PR",
      (factored ? `${factor}·` : "") + (inTension ? "{fy}·{As}" : "{Pno}"),
      [strength, "force"],
      inTension ? AISC.tension : AISC.compression,
    );
    return strength;
  }

  /** The moment in the plane of h that H1-1 allows under P. The steps name {P}. */
  momentUnder(P: number, factored: boolean, ledger?: Ledger): number {
    const strength = this.axial(P < 0, factored, ledger);
    const axial = Math.abs(P) / strength;
    ledger?.step("axialShare", "p", "abs({P}) / {PR}", axial, AISC.interaction);
    ledger?.check("axialCheck", "{p} ≤ 1", atMost(axial, 1), AISC.interaction);
    if (!atMost(axial, 1)) {
      const values = { P: [P, "force"], limit: [Math.sign(P) * strength, "force"] } as const;
      throw new NoAnswer(P < 0 ? "belowAxialStrength" : "aboveAxialStrength", values, AISC.interaction);
    }
    const pure = factored ? this.designMoment(false, ledger) : this.moment(false, ledger);
    const moment = Math.max(0, bendingAllowed(axial)) * pure;
    ledger?.check("interactionBranch", `{p} ≥ ${KNEE}`, axial >= KNEE, AISC.interaction);
    const formula = `${axial >= KNEE ? "9/8·(1 − {p})" : "(1 − {p}/2)"}·{${factored ? "φMn" : "Mn"}}`;
    ledger?.step("bendingAllowed", "MR", formula, [moment, "moment"], AISC.interaction);
    return moment;
  }

  /** With no length effects. The steps name {Pu}, {Mc} and {Mc,y}. */
  ratio(P: number, M: number, My: number, radial?: boolean, ledger?: Ledger): number {
    const axial = Math.abs(P) / this.axial(P < 0, true, ledger);
    let bending = Math.abs(M) / this.designMoment(false, ledger);
    if (My !== 0) {
      const across = ledger?.scope(",y", { b: "h", h: "b" });
      this.propertiesAcross(across);
      bending += Math.abs(My) / this.designMoment(true, across);
    }
    const formula = `abs({Mc}) / {φMn}${My === 0 ? "" : " + abs({Mc,y}) / {φMn,y}"}`;
    ledger?.step("axialShare", "p", "abs({Pu}) / {PR}", axial, AISC.interaction);
    ledger?.step("bendingShare", "m", formula, bending, AISC.interaction);
    return interactionRatio(axial, bending, radial, ledger);
  }

  /** The design load at an eccentricity in the plane of h, which the steps name {e}. */
  loadAt(e: number, ledger?: Ledger): number {
    const most = this.axial(false, true, ledger);
    ledger?.step("radialLoad", "Pu", "{PR}", [most, "force"], AISC.interaction);
    const bending = Math.abs(most * e) / this.designMoment(false, ledger);
    ledger?.step("axialShare", "p", "{Pu} / {PR}", 1, AISC.interaction);
    ledger?.step("bendingShare", "m", "abs({Pu}·{e}) / {φMn}", bending, AISC.interaction);
    const load = most / interactionRatio(1, bending, true, ledger);
    ledger?.step("designLoad", "PR", "{Pu} / {relacion}", [load, "force"], AISC.interaction);
    return load;
  }

  /** The closed diagram: down the positive moments in about `steps` steps of load, and back up the negative ones. */
  diagram(steps: number, across: boolean): TubePoint[] {
    const pure = this.moment(across);
    const even = Array.from({ length: steps + 1 }, (_, i) => (steps - 2 * i) / steps);
    const down = [...new Set([...even, KNEE, 0, -KNEE])]
      .sort((a, b) => b - a)
      .map((share): TubePoint => {
        const [P, M] = [share * this.axial(share < 0, false), bendingAllowed(Math.abs(share)) * pure];
        const PR = share * this.axial(share < 0, true);
        return { share, Pn: P, Mn: M, PR, MR: φ.bending * M, landmark: LANDMARKS.get(share) };
      });
    const up = down.slice(0, -1).map((point) => ({ ...point, Mn: 0 - point.Mn, MR: 0 - point.MR }));
    return [...down, ...up.reverse()];
  }

  /** What the reader of a check should know of the section. */
  remarks(): Remark[] {
    const { tube } = this;
    const walls = [wallInCompression(tube), ...wallsInFlexure(tube), ...wallsInFlexure(this.turned(true))];
    const remarks: Remark[] = [];
    if (walls.some((wall) => wall.class === "slender")) remarks.push(["slenderWall", AISC.walls]);
    else if (walls.some((wall) => wall.class === "noncompact")) remarks.push(["noncompactWall", AISC.walls]);
    if (tube.shape !== "roundTube" && this.corners === "rounded") remarks.push(["roundedCorners"]);
    return remarks;
  }
}

export interface TubePoint {
  /** Of the axial strength, and negative in tension. */
  readonly share: number;
  readonly Pn: number;
  readonly Mn: number;
  readonly PR: number;
  readonly MR: number;
  readonly landmark: Landmark | undefined;
}

const LANDMARKS: ReadonlyMap<number, Landmark> = new Map([
  [1, "pureCompressionPoint"],
  [0, "bendingPoint"],
  [-1, "pureTensionPoint"],
]);

/** The steps of one point of the diagram, which end in its {PR}. */
export function traceTubePoint(
  section: TubeSection,
  point: TubePoint,
  across: boolean,
  ledger: Ledger,
): void {
  const { share, MR, PR } = point;
  const plane = across ? ledger.scope(",y", { b: "h", h: "b" }) : ledger;
  if (across) section.propertiesAcross(plane);
  section.designMoment(across, plane);
  plane.step(
    "bendingAllowed",
    "MR",
    `${Math.sign(MR) * bendingAllowed(Math.abs(share))}·{φMn}`,
    [MR, "moment"],
    AISC.interaction,
  );
  section.axial(share < 0, true, ledger);
  ledger.step("designLoad", "PR", `${share}·{PR}`, [PR, "force"], AISC.interaction);
}
