// Whether the sections at yield let the frame move without strain, each of them flowing with its forces.
import { largestBy, maxOf } from "../../numerics/lists";
import type { Structure } from "../solver/structure";
import { Equations } from "./equations";
import { dragOf, fillStiffness, type Flow, type Rigidity } from "./flow";
import { Link } from "./link";
import { Tableau } from "./tableau";
import type { Reading } from "./yielding";

/** Every face is given a unit excess. In a mechanism only the drag resists, and takes at least this much of it. */
const UNRESISTED = 1e-2;
/** A face takes part if it flows by this share of the one that flows most. */
const TAKES_PART = 1e-4;

const tableau = new Tableau();

/** A bar in first order, whose faces flow either way. */
class Linkage extends Link {
  flows: Flow[];
  readonly rigidity: Rigidity;

  constructor(readonly reading: Reading) {
    super(reading.bar.element);
    const { releases, element } = reading.bar;
    // A mechanism does not depend on stiffness, and bars of very unequal stiffness would hide it.
    this.rigidity = { k: 1, axial: 1e3 / element.L ** 2, z: 0, softest: 1, element };
    this.flows = reading.hasYielded ? [...releases, ...reading.flows] : [...releases];
  }

  /** To the measured deformations. Gives how far each face flows, and the drag on it. */
  respond(): { linkage: Linkage; flow: Flow; amount: number; drag: number }[] {
    const { flows, rigidity, de, dκi, dκj } = this;
    fillStiffness(tableau, flows, rigidity, flows.length > 0 ? this.reading.a : undefined);
    tableau.reset(0);
    const ends = tableau.size - 3;
    for (let row = 0; row < tableau.size; row++) {
      const elastic =
        tableau.at(row, ends) * de + tableau.at(row, ends + 1) * dκi + tableau.at(row, ends + 2) * dκj;
      tableau.drive(row, elastic + (flows[row]?.bit ? 1 : 0));
    }
    tableau.reset((1 << flows.length) - 1);
    this.takeForces(tableau);
    this.takeStiffness(tableau);
    const amounts = [];
    for (const [row, flow] of flows.entries()) {
      const amount = tableau.flow(row);
      if (flow.bit !== 0)
        amounts.push({ linkage: this, flow, amount, drag: amount * dragOf(flow, rigidity) });
    }
    return amounts;
  }
}

/** The bars that flow in a mechanism; undefined if there is none. */
export function mechanismOf(structure: Structure, readings: readonly Reading[]): Reading[] | undefined {
  const linkages = readings.map((reading) => new Linkage(reading));
  const equations = new Equations(
    structure,
    linkages.map(({ rigidity }) => rigidity),
  );
  const yielded = linkages.filter(({ reading }) => reading.hasYielded);
  for (const linkage of linkages) linkage.respond();
  for (;;) {
    const motion = new Float64Array(structure.equations.length);
    for (const linkage of yielded) linkage.addForces(motion);
    if (!equations.factorise(linkages)) return undefined;
    structure.solve(motion);
    const flows = yielded.flatMap((linkage) => {
      linkage.measure(motion);
      return linkage.respond();
    });
    if (!flows.some(({ drag }) => Math.abs(drag) > UNRESISTED)) return undefined;

    const least = TAKES_PART * maxOf(flows, ({ amount }) => Math.abs(amount));
    const backwards = largestBy(flows, ({ amount }) => -amount);
    if (backwards.amount > -least) {
      return [...new Set(flows.filter(({ amount }) => amount > least).map(({ linkage }) => linkage.reading))];
    }
    // That face would unload instead.
    backwards.linkage.flows = backwards.linkage.flows.filter((flow) => flow !== backwards.flow);
    motion.fill(0);
    for (const linkage of yielded) {
      linkage.measure(motion);
      linkage.respond();
    }
  }
}
