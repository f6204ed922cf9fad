// One made-up portal, as each program writes it. Two 600 × 400 columns, 4.5 m high, carry a beam 6 m long.
import { readModel } from "../../importers/building/model-file";
import { readSheets } from "../../importers/files/read-file";
import { finish } from "../../src/numerics/work";

export const E2K = `$ PROGRAM INFORMATION
  PROGRAM  "ETABS"  VERSION "20.2.0"
$ CONTROLS
  UNITS  "KN"  "M"  "C"
$ STORIES - IN SEQUENCE FROM TOP
  STORY "L1"  HEIGHT 4.5
  STORY "Base"  ELEV 0
$ MATERIAL PROPERTIES
  MATERIAL  "C28"  TYPE "Concrete"  WEIGHTPERVOLUME 24
  MATERIAL  "C28"  SYMTYPE "Isotropic"  E 2.5E+07  U 0.2
  MATERIAL  "C28"  FC 28000
  MATERIAL  "S420"  TYPE "Rebar"
  MATERIAL  "S420"  FY 420000
  REBARDEFINITION  "10"  AREA  7.85E-05 DIA  0.01
  REBARDEFINITION  "20"  AREA  0.0003142 DIA  0.02
$ FRAME SECTIONS
  FRAMESECTION  "COL"  MATERIAL "C28"  SHAPE "Concrete Rectangular"  D 0.6 B 0.4
  FRAMESECTION  "BEAM"  MATERIAL "C28"  SHAPE "Concrete Rectangular"  D 0.5 B 0.3
  FRAMESECTION  "COL"  I2MOD 0.7 I3MOD 0.8
  CONCRETESECTION  "COL"  LONGBARMATERIAL "S420"  TYPE "Column"  PATTERN "R-4-3"  TRANSREINF "TIES"  DESIGNCHECK "CHECK"  COVER 0.04 LONGBARAREA 0.0003142 CONFINEBARAREA 7.85E-05
$ POINT COORDINATES
  POINT "1"  0 0
  POINT "2"  6 0
$ LINE CONNECTIVITIES
  LINE  "C1"  COLUMN  "1"  "1"  1
  LINE  "C2"  COLUMN  "2"  "2"  1
  LINE  "B1"  BEAM  "1"  "2"  0
$ POINT ASSIGNS
  POINTASSIGN  "1"  "Base"  RESTRAINT "UX UY UZ RX RY RZ"
  POINTASSIGN  "2"  "Base"  RESTRAINT "UX UY UZ"
$ LINE ASSIGNS
  LINEASSIGN  "C1"  "L1"  SECTION "COL"
  LINEASSIGN  "C2"  "L1"  SECTION "COL"  ANG 90
  LINEASSIGN  "B1"  "L1"  SECTION "BEAM"  RELEASE "M2J M3J"PROPMODI33 0.35
$ LOAD PATTERNS
  LOADPATTERN "D"  TYPE  "Dead"  SELFWEIGHT  1
  LOADPATTERN "L"  TYPE  "Live"  SELFWEIGHT  0
$ ANALYSIS OPTIONS
  ACTIVEDOF "UX UY UZ RX RY RZ"
  PDELTA  METHOD "NONE"
$ LOAD CASES
  LOADCASE "D"  TYPE  "Linear Static"  INITCOND  "PRESET"
  LOADCASE "D"  LOADPAT  "D"  SF  1
  LOADCASE "L"  TYPE  "Linear Static"  INITCOND  "PRESET"
  LOADCASE "L"  LOADPAT  "L"  SF  1
  LOADCASE "SY"  TYPE  "Response Spectrum"  MODALCASE  "Modal"
  LOADCASE "SY"  ACCEL  "U2"  FUNC  "F"  SF  9.806
$ LOAD COMBINATIONS
  COMBO "U1"  TYPE "Linear Add"
  COMBO "U1"  LOADCASE "D"  SF 1.2
  COMBO "U1"  LOADCASE "L"  SF 1.6
  COMBO "U1"  DESIGN "Concrete"  COMBOTYPE "Strength"
  COMBO "ENV"  TYPE "Envelope"
  COMBO "ENV"  LOADCOMBO "U1"  SF 1
  END
$ END OF MODEL FILE
`;

export const sheetsOfFiles = (files: Record<string, string | Uint8Array>) =>
  Object.entries(files).flatMap(([name, content]) =>
    finish(readSheets(name, typeof content === "string" ? new TextEncoder().encode(content) : content)),
  );

/** The building in some files, with its findings as English sentences. */
export function modelOf(files: Record<string, string | Uint8Array>) {
  const { building, findings, units } = finish(readModel(sheetsOfFiles(files)));
  const report = [...findings].map(([{ en }, names]) => en.replace("{names}", [...names].join(", ")));
  const section = (name) => building.sections.find((one) => one.name === name);
  return { ...building, building, units, section, report: report.join("\n") };
}

/** The portal with some lines more. */
export const e2kWith = (lines: string, text = E2K) => text.replace("  END\n", `${lines}\n  END\n`);
