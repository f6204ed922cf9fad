// The names of the refusals and steps of polygonal sections. `functions/texts/` has their words.

export interface SectionVocabulary {
  readonly reason: "polygonUnserved" | "breslerIrregular" | "noPlaneStrength";
  readonly step:
    | "edgeProduct"
    | "axisInertia"
    | "inertiaProduct"
    | "leastInertia"
    | "vertexHeight"
    | "zoneCorner"
    | "weakAngle"
    | "weakMoment"
    | "skewMoment";
  readonly outcome: never;
}
