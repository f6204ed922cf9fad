// The tables of ETABS and SAP2000 that the importers read, with their headers across versions.
import { optional, type Parameter, type Parameters } from "../../functions/boundary/parameter";
import { ANY_SIGN, quantity } from "../../functions/boundary/quantities";
import { same } from "../../functions/language";
import { aliased, label } from "../../functions/tables/table";
import type { Dimension } from "../../src/quantity";

interface Layout {
  /** Matches the table's title once folded: in lower case, with no spaces or dashes. */
  readonly title: RegExp;
  /** By a header that they have in some version. */
  readonly columns: Parameters;
}

const NO_HELP = same("");

const text = (...headers: string[]): Parameter => aliased(label(NO_HELP), ...headers);

const measure = (dimension: Dimension, ...headers: string[]): Parameter =>
  aliased(quantity(dimension, ANY_SIGN, NO_HELP), ...headers);

/** ETABS names a member by storey and label, and by a unique name. SAP2000 has the label alone. */
const MEMBER = {
  Story: optional(text()),
  Label: text("Column", "ColumnBay", "Frame"),
  UniqueName: optional(text()),
};

const CASE = {
  OutputCase: text("Load Case/Combo", "Load"),
  CaseType: optional(text()),
  StepType: optional(text()),
  StepNumber: optional(text("StepNum")),
};

/** A table with no title is the first of these whose columns it has. */
export const LAYOUTS = {
  forces: {
    title: /^(elementforces(columns|frames)|columnforces)$/,
    columns: {
      ...MEMBER,
      ...CASE,
      Station: measure("length", "Loc"),
      P: measure("force"),
      M2: measure("moment"),
      M3: measure("moment"),
    },
  },
  storeyForces: {
    title: /^storyforces$/,
    columns: {
      Story: text(),
      ...CASE,
      Location: text(),
      P: measure("force"),
      VX: measure("force"),
      VY: measure("force"),
    },
  },
  drifts: {
    title: /^storydrifts$/,
    columns: {
      Story: text(),
      ...CASE,
      Direction: text(),
      Drift: measure("none"),
      Z: optional(measure("length")),
    },
  },
  centres: {
    title: /^diaphragm(centerofmass|cm)displacements$/,
    columns: { Story: text(), Diaphragm: text(), ...CASE, UX: measure("length"), UY: measure("length") },
  },
  assignments: {
    title: /^frame(assignments(summary|sections|sectionproperties)|sectionassignments)$/,
    columns: {
      ...MEMBER,
      AnalysisSection: text("Section Property", "AnalSect"),
      Shape: optional(text("Section Type")),
      DesignProcedure: optional(text()),
      MatProp: optional(text()),
      Length: optional(measure("length")),
      AxisAngle: optional(text()),
    },
  },
  connectivity: {
    title: /^(columnobjectconnectivity|connectivityframe)$/,
    columns: {
      ...MEMBER,
      Length: measure("length"),
      JointI: optional(text()),
      JointJ: optional(text()),
    },
  },
  joints: {
    title: /^jointcoordinates$/,
    columns: { Joint: text(), GlobalZ: optional(measure("length")), XorR: text(), Z: measure("length") },
  },
  concretes: {
    title: /^materialproperties(03b)?concrete(data)?$/,
    columns: { Material: text("Name"), Fc: measure("stress") },
  },
  combinations: {
    title: /^(load)?combinationdefinitions$|^loadcombinations$/,
    columns: {
      Name: text("ComboName"),
      Type: text("ComboType"),
      LoadName: text("CaseName", "Load Case/Combo"),
      SF: measure("none", "Scale Factor"),
    },
  },
  storeys: {
    title: /^story(definitions|data)$/,
    columns: { Name: text("Story"), Height: measure("length"), Tower: optional(text()) },
  },
  sections: {
    title: /^framesection(s|properties01general|propertydefinitions(summary|concrete(rectangular|circle)))$/,
    columns: {
      Name: text("SectionName"),
      Material: text(),
      Shape: optional(text()),
      Depth: optional(measure("size", "t3", "Diameter")),
      Width: optional(measure("size", "t2")),
      ConcCol: optional(text()),
    },
  },
} as const satisfies Record<string, Layout>;

export type Kind = keyof typeof LAYOUTS;

export type Header<K extends Kind> = keyof (typeof LAYOUTS)[K]["columns"] & string;
