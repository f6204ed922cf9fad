// The stiffness with which a member of the model counts in ψ.
import type { DesignCode } from "../codes/design-code";
import type { Printing } from "../codes/printing";
import { attempt, NoAnswer } from "../no-answer";
import type { Material } from "./model";
import { radians, skew } from "./space";
import type { Bar } from "./structure";

export type Cracking = Readonly<Record<"column" | "beam" | "slab", number>>;

/** ACI 318-19 table 6.6.3.1.1(a), NSR-10 C.10.10.4.1. */
const ACI: Cracking = { column: 0.7, beam: 0.35, slab: 0.25 };

/** NTC-2004 1.4.1, with a flat slab taken as a beam. EN 1992-1-1 5.8.3.2(5) asks for cracking and gives no figure. */
const HALF_BEAMS: Cracking = { column: 1, beam: 0.5, slab: 0.5 };

/** NBR 6118 15.7.3. */
const NBR: Cracking = { column: 0.8, beam: 0.4, slab: 0.3 };

/** The share of the gross inertia that a code leaves to each kind of concrete member. */
export function crackingOf({ name, column }: DesignCode): Cracking {
  if (column.method === "standardColumn") return NBR;
  return name.startsWith("NTC") || column.method === "eurocode" ? HALF_BEAMS : ACI;
}

export interface Rigidity {
  readonly E: number;
  readonly I: number;
  readonly modifier: number;
  /** The modifier holds the code's share for cracking. */
  readonly isCodes: boolean;
}

export class Stiffnesses {
  readonly cracking: Cracking;

  constructor(
    private readonly code: DesignCode,
    private readonly printing: Printing,
  ) {
    this.cracking = crackingOf(code);
  }

  modulus(material: Material | undefined): number | undefined {
    const fc = material?.fc;
    if (material?.E || !fc) return material?.E || undefined;
    const Ec = attempt(() => this.code.concreteModulus(fc, {}, this.printing));
    return Ec instanceof NoAnswer ? undefined : Ec;
  }

  /**
   * For bending in a plane `angle` degrees from the member's axis 2. Undefined where the model does not tell.
   * A modifier below 1 is the model's cracking. One of 1 or more allows for none, so the code's applies too.
   */
  of({ member, section }: Bar, angle: number, role: "column" | "beam"): Rigidity | undefined {
    const { properties, material, shape } = section;
    const E = this.modulus(material);
    if (!properties || !E) return undefined;
    const degrees = skew(angle, 0);
    const share = degrees === 90 ? 0 : Math.cos(radians(degrees)) ** 2;
    const isSteel = shape.kind === "steel" || material?.kind === "steel";
    let [I, modified, isCodes] = [0, 0, false];
    for (const [axis, part] of [
      ["i33", share],
      ["i22", 1 - share],
    ] as const) {
      const own = member.modifiers[axis] * section.modifiers[axis];
      const cracks = !isSteel && own >= 1;
      I += part * properties[axis];
      modified += part * properties[axis] * own * (cracks ? this.cracking[role] : 1);
      isCodes ||= cracks && part > 0;
    }
    return modified > 0 ? { E, I, modifier: modified / I, isCodes } : undefined;
  }
}
