// The tables of ETABS and SAP2000 that describe a model, by their titles across versions.
import { keyOf } from "./fields";

const TITLES = {
  control: /^programcontrol$/,
  freedoms: /^activedegreesoffreedom$/,
  storeys: /^story(definitions|data)$/,
  towers: /^towerandbasestorydefinitions$/,
  joints: /^(jointcoordinates|pointobjectconnectivity)$/,
  frames: /^connectivityframe$/,
  columns: /^columnobjectconnectivity$/,
  beams: /^beamobjectconnectivity$/,
  braces: /^braceobjectconnectivity$/,
  areas: /^(connectivityarea|(wall|floor)objectconnectivity)$/,
  links: /^(connectivity(link|cable)|linkobjectconnectivity)$/,
  meshJoints: /^objectsandelementsjoints$/,
  meshFrames: /^objectsandelementsframes$/,
  meshAreas: /^objectsandelements(shells|areas)$/,
  restraints: /^joint(restraintassignments|assignmentsrestraints)$/,
  springs: /^jointspringassignments1uncoupled$/,
  diaphragms: /^joint(constraintassignments|assignmentsdiaphragms)$/,
  assignments: /^frame(assignments(summary|sections|sectionproperties)|sectionassignments)$/,
  axes: /^frame(localaxesassignments1typical|assignmentslocalaxes)$/,
  releases: /^frame(releaseassignments1general|assignmentsreleases(andpartialfixity)?)$/,
  fixities: /^framereleaseassignments2partialfixity$/,
  modifiers: /^frame(assignments)?propertymodifiers$/,
  offsets: /^frame(offsetalonglengthassignments|assignmentsendlengthoffsets)$/,
  insertions: /^frame(insertionpointassignments|assignmentsinsertionpoint)$/,
  sections:
    /^framesections$|^framesectionproperties01general$|^framesectionpropertydefinitions(summary|concrete(rectangular|circle|tee|l)|steel\w+)$/,
  bars: /^(framesectionproperties02concretecolumn|concretecolumnrebardata|framesectionpropertydefinitionsconcretecolumnreinforcing)$/,
  barSizes: /^(rebarsizes|reinforcingbarsizes)$/,
  drawings: /^sectiondesignerproperties01general$/,
  drawnRectangles: /^sectiondesignerproperties12shapesolidrectangle$/,
  drawnCircles: /^sectiondesignerproperties13shapesolidcircle$/,
  drawnPolygons: /^sectiondesignerproperties16shapepolygon$/,
  materials: /^materialproperties((01)?general|summary|(02)?basicmechanicalproperties)$/,
  concretes: /^materialproperties(03b)?concrete(data)?$/,
  steels: /^materialproperties(03[ae])?(steel|rebar)(data)?$/,
  areaAssignments: /^(areasectionassignments|areaassignmentssectionproperties|shellassignmentssections)$/,
  areaSections:
    /^(areasectionproperties|shellsections(slab|wall)|slabpropertydefinitions|wallpropertydefinitionsspecified)$/,
  patterns: /^loadpattern(s|definitions)$/,
  cases: /^loadcase(definitions(summary)?|ssummary)$/,
  caseLoads:
    /^case(static1|responsespectrum2)loadassignments$|^loadcase(definitions|s)((non)?linearstatic|static(non)?linear|responsespectrum)$/,
  nonlinear: /^casestatic4nonlinearparameters$/,
  pDelta: /^pdeltaoptiondefinition$/,
  combinations: /^(load)?combinationdefinitions$|^loadcombinations$/,
  designCombinations: /^concreteframedesignloadcombinationdata$/,
  preferences: /^preferencesconcretedesign|^concreteframedesignpreferences/,
  overwrites: /^overwritesconcretedesign|^concretecolumnoverwrites/,
} as const;

export type TableKind = keyof typeof TITLES;

export function kindTitled(title: string): TableKind | undefined {
  const key = keyOf(title.slice(0, 200));
  return (Object.keys(TITLES) as TableKind[]).find((kind) => TITLES[kind].test(key));
}

/** The title that a cell such as `TABLE:  "Story Forces"` gives. */
export function titleIn(cell: unknown): string | undefined {
  if (typeof cell !== "string" || !/^\s*TABLE\s*:/i.test(cell)) return undefined;
  return cell.replace(/^[^:]*:|"/g, "").trim();
}
