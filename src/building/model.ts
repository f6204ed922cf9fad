// A building as its analysis model describes it, whichever program and file it came from.
// Newtons and millimetres throughout, so stresses are in MPa; angles are in degrees. Z points up.
// It is plain data: it can be copied to a worker or written as JSON.

export interface Building {
  /** From the lowest up, the base first. A SAP2000 model has none. */
  readonly storeys: readonly Level[];
  readonly joints: readonly Joint[];
  readonly members: readonly FrameMember[];
  readonly sections: readonly FrameSection[];
  readonly panels: readonly Panel[];
  readonly cases: readonly LoadCase[];
  readonly combinations: readonly LoadCombination[];
  /** Absent where the files do not tell. */
  readonly pDelta?: boolean;
  /** What the analysis took for the weight that acts through the sway: one load, or one for each P-Δ case of gravity. */
  readonly pDeltaLoads?: readonly PDeltaLoad[];
  /** The concrete code that the model designs to, as the program names it: `ACI 318-05/IBC 2003`. */
  readonly designCode?: string;
  /** The demand over capacity that the program designs to, such as 0.95. */
  readonly utilisationLimit?: number;
}

/** The storeys' masses, or load patterns with their factors. */
export type PDeltaLoad = "mass" | readonly (readonly [pattern: string, factor: number])[];

/** A storey is named for the floor at its top. */
export interface Level {
  readonly name: string;
  readonly elevation: number;
  /** Down to the level below; 0 for the base. */
  readonly height: number;
}

/** Along, and about, the global axes. */
export type Freedom = "ux" | "uy" | "uz" | "rx" | "ry" | "rz";

/**
 * A point that the model names. A member may also meet another part way along it, where only one of the two
 * has a joint: a girder that runs past a column, or a landing's beam.
 */
export interface Joint {
  readonly label: string;
  readonly storey?: string;
  readonly x: number;
  readonly y: number;
  readonly z: number;
  readonly restraints: readonly Freedom[];
  /** The freedoms that rest on a spring. */
  readonly springs?: readonly Freedom[];
  readonly diaphragm?: string;
}

/** The forces that an end does not carry, in the member's local axes. */
export type Release = "P" | "V2" | "V3" | "T" | "M2" | "M3";

/** Factors on the gross inertias; 1 where the model sets none. */
export interface Modifiers {
  readonly i22: number;
  readonly i33: number;
}

export const UNMODIFIED: Modifiers = { i22: 1, i33: 1 };

/**
 * Local axis 1 runs from end I to end J. At an angle of 0, axis 2 of a vertical member is global +X, and that
 * of any other lies in the vertical plane through it and points up. Axis 3 completes a right-handed set.
 */
export interface FrameMember {
  readonly kind: "column" | "beam" | "brace";
  /** With the storey, it names the member as the forces do. */
  readonly label: string;
  readonly storey?: string;
  /** ETABS's unique name, where the files give it. It tells apart the members that share a storey and label. */
  readonly unique?: string;
  /** Indices into `joints`: end I, from which stations are measured, and end J. */
  readonly ends: readonly [i: number, j: number];
  /** Turns axes 2 and 3 about axis 1, anticlockwise when axis 1 points at the viewer. */
  readonly angle: number;
  readonly releases: readonly [i: readonly Release[], j: readonly Release[]];
  /** The member's own. They multiply its section's. */
  readonly modifiers: Modifiers;
  /** Always the name of one of `sections`. */
  readonly section: string;
  /** End offsets that the user set. Absent where the program works them out. */
  readonly offsets?: readonly [i: number, j: number];
}

export interface Material {
  readonly name: string;
  readonly kind: "concrete" | "steel" | "other";
  readonly E?: number;
  /** Of concrete. */
  readonly fc?: number;
}

/** In the section's local axes, from any origin. */
export type SectionPoint = readonly [along2: number, along3: number];

/** Why a section's outline is not known. */
export type UnknownShape =
  /** The files name the section and do not define it. */
  | "undefined"
  | "nonprismatic"
  /** Drawn in Section Designer in a way that leaves the outline in doubt. */
  | "drawn"
  /** A kind of shape that is not read, such as a general section or a steel shape in concrete. */
  | "unsupported"
  | "dimensions";

/** `depth` (t3) lies along axis 2 and `width` (t2) along axis 3, so M3 bends the depth. */
export type SectionShape =
  | { readonly kind: "rectangle"; readonly depth: number; readonly width: number }
  | { readonly kind: "circle"; readonly diameter: number }
  | { readonly kind: "polygon"; readonly outline: readonly SectionPoint[] }
  | { readonly kind: "steel" }
  | {
      readonly kind: "unknown";
      readonly reason: UnknownShape;
      /** The shape as the program names it. */
      readonly called?: string;
    };

export type BarLayout =
  /** Bars on each face parallel to axis 2 (the depth) and to axis 3 (the width), corners included. */
  | {
      readonly kind: "rectangular";
      readonly along2: number;
      readonly along3: number;
      /** Of one bar. */
      readonly area: number;
      /** Where the corner bars differ from the rest. */
      readonly cornerArea?: number;
    }
  | { readonly kind: "circular"; readonly count: number; readonly area: number }
  | {
      readonly kind: "placed";
      readonly bars: readonly { readonly at: SectionPoint; readonly area: number }[];
    };

/** What the model says of a concrete column's steel. */
export interface Reinforcement {
  readonly mode: "check" | "design";
  /** Only in Check mode, and only where they could be read: in Design mode the model's bars are placeholders. */
  readonly bars?: BarLayout;
  /** From the face to the centre of the longitudinal bars. */
  readonly cover?: number;
  /** From the face to the ties, where the model gives its cover that way. */
  readonly clearCover?: number;
  readonly tieDiameter?: number;
  readonly transverse?: "ties" | "spiral";
  /** Of the longitudinal bars. */
  readonly fy?: number;
}

/** Gross values, before any modifier. */
export interface SectionProperties {
  readonly area: number;
  readonly i22: number;
  readonly i33: number;
  /** Overall, along axis 2. */
  readonly depth?: number;
  /** Overall, along axis 3. */
  readonly width?: number;
}

export interface FrameSection {
  readonly name: string;
  /** A rectangle, circle or polygon is always of concrete, or of a material that the files do not define. */
  readonly shape: SectionShape;
  readonly material?: Material;
  /** Always there for a rectangle, circle or polygon; for the rest, where the files give enough. */
  readonly properties?: SectionProperties;
  readonly modifiers: Modifiers;
  readonly reinforcement?: Reinforcement;
}

/** A wall or a slab. Openings, and areas that only carry load, are left out. */
export interface Panel {
  readonly kind: "wall" | "slab";
  readonly label: string;
  readonly storey?: string;
  /** Indices into `joints`: its corners, in order around it. */
  readonly corners: readonly number[];
  readonly section?: string;
  readonly thickness?: number;
  readonly material?: Material;
  /** False for a membrane or a deck, which has no stiffness out of its plane. */
  readonly bends?: boolean;
  readonly pier?: string;
}

/** `seismic` is static; the results of a `spectrum` have no sign. */
export type LoadKind =
  "dead" | "live" | "roofLive" | "snow" | "wind" | "seismic" | "spectrum" | "modal" | "other";

export interface LoadCase {
  readonly name: string;
  /** `other` too for a case that mixes loads of several kinds. */
  readonly kind: LoadKind;
  /** Of a lateral case, where the model tells and it is along one global axis. */
  readonly direction?: "x" | "y";
  /** For a case with a setting of its own, in place of the model's. True only if it also carries, or follows, dead load. */
  readonly pDelta?: boolean;
}

export interface CombinationTerm {
  /** A case and a combination may share a name. */
  readonly of: "case" | "combination";
  readonly name: string;
  readonly factor: number;
}

export interface LoadCombination {
  readonly name: string;
  readonly kind: "add" | "envelope" | "absolute" | "srss" | "other";
  readonly terms: readonly CombinationTerm[];
  /** Marked for the strength design of concrete frames. */
  readonly design: boolean;
}
