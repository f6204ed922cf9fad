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

export const S2K = `File portal.$2k was saved on m/d/yy at h:mm:ss

TABLE:  "JOINT COORDINATES"
   Joint=1   CoordSys=GLOBAL   CoordType=Cartesian   XorR=0   Y=0   Z=0
   Joint=2   CoordSys=GLOBAL   CoordType=Cartesian   XorR=0   Y=0   Z=4.5
   Joint=3   CoordSys=GLOBAL   CoordType=Cartesian   XorR=6   Y=0   Z=0
   Joint=4   CoordSys=GLOBAL   CoordType=Cartesian   XorR=6   Y=0   Z=4.5
TABLE:  "CONNECTIVITY - FRAME"
   Frame=C1   JointI=1   JointJ=2   IsCurved=No
   Frame=C2   JointI=3   JointJ=4   IsCurved=No
   Frame=B1   JointI=2   JointJ=4   IsCurved=No
TABLE:  "JOINT RESTRAINT ASSIGNMENTS"
   Joint=1   U1=Yes   U2=Yes   U3=Yes   R1=Yes   R2=Yes   R3=Yes
   Joint=3   U1=Yes   U2=Yes   U3=Yes   R1=No   R2=No   R3=No
TABLE:  "FRAME SECTION ASSIGNMENTS"
   Frame=C1   AnalSect=COL   MatProp=Default
   Frame=C2   AnalSect=COL   MatProp=Default
   Frame=B1   AnalSect=BEAM   MatProp=Default
TABLE:  "FRAME LOCAL AXES ASSIGNMENTS 1 - TYPICAL"
   Frame=C2   Angle=90
TABLE:  "FRAME RELEASE ASSIGNMENTS 1 - GENERAL"
   Frame=B1   PI=No   M2I=No   M3I=No   M2J=Yes   M3J=Yes
TABLE:  "FRAME PROPERTY MODIFIERS"
   Frame=B1   I22Mod=1   I33Mod=0.35
TABLE:  "FRAME SECTION PROPERTIES 01 - GENERAL"
   SectionName=COL   Material=C28   Shape=Rectangular   t3=0.6   t2=0.4 _
        I2Mod=0.7   I3Mod=0.8   Notes="Added on a day"
   SectionName=BEAM   Material=C28   Shape=Rectangular   t3=0.5   t2=0.3
TABLE:  "FRAME SECTION PROPERTIES 02 - CONCRETE COLUMN"
   SectionName=COL   RebarMatL=S420   ReinfConfig=Rectangular   LatReinf=Ties   Cover=0.04   NumBars3Dir=3   NumBars2Dir=4   BarSizeL=20d   BarSizeC=10d   ReinfType=Check
TABLE:  "REBAR SIZES"
   RebarID=10d   Area=7.85E-05   Diameter=0.01
   RebarID=20d   Area=0.0003142   Diameter=0.02
TABLE:  "MATERIAL PROPERTIES 01 - GENERAL"
   Material=C28   Type=Concrete
   Material=S420   Type=Rebar
TABLE:  "MATERIAL PROPERTIES 02 - BASIC MECHANICAL PROPERTIES"
   Material=C28   E1=25000000
TABLE:  "MATERIAL PROPERTIES 03B - CONCRETE DATA"
   Material=C28   Fc=28000   LtWtConc=No
TABLE:  "MATERIAL PROPERTIES 03E - REBAR DATA"
   Material=S420   Fy=420000
TABLE:  "LOAD PATTERN DEFINITIONS"
   LoadPat=D   DesignType=Dead
   LoadPat=L   DesignType=Live
TABLE:  "LOAD CASE DEFINITIONS"
   Case=D   Type=LinStatic   InitialCond=Zero
   Case=L   Type=LinStatic   InitialCond=Zero
   Case=SY   Type=LinRespSpec   ModalCase=MODAL
TABLE:  "CASE - STATIC 1 - LOAD ASSIGNMENTS"
   Case=D   LoadType="Load pattern"   LoadName=D   LoadSF=1
   Case=L   LoadType="Load pattern"   LoadName=L   LoadSF=1
TABLE:  "CASE - RESPONSE SPECTRUM 2 - LOAD ASSIGNMENTS"
   Case=SY   LoadType=Acceleration   LoadName=U2   Angle=0
TABLE:  "COMBINATION DEFINITIONS"
   ComboName=U1   ComboType="Linear Add"   CaseType="Linear Static"   CaseName=D   ScaleFactor=1.2   ConcDesign=Strength
   ComboName=U1   CaseType="Linear Static"   CaseName=L   ScaleFactor=1.6
   ComboName=ENV   ComboType=Envelope   CaseType="Response Combo"   CaseName=U1   ScaleFactor=1   ConcDesign=None
TABLE:  "PROGRAM CONTROL"
   ProgramName=SAP2000   Version=25.0.0   CurrUnits="KN, m, C"
END TABLE DATA
`;

/** As ETABS 18 and later export it, in a CSV. The units differ from table to table. */
export const TABLES = `TABLE:  Story Definitions
Tower;Name;Height
;;m
T1;L1;4.5
TABLE:  Point Object Connectivity
UniqueName;Story;PointBay;X;Y;Z
;;;mm;mm;mm
11;Base;1;0;0;0
12;L1;1;0;0;4500
13;Base;2;6000;0;0
14;L1;2;6000;0;4500
TABLE:  Column Object Connectivity
Unique Name;Story;ColumnBay;UniquePtI;UniquePtJ;Length
;;;;;mm
1;L1;C1;11;12;4500
2;L1;C2;13;14;4500
TABLE:  Beam Object Connectivity
Unique Name;Story;BeamBay;UniquePtI;UniquePtJ;Length
;;;;;mm
3;L1;B1;12;14;6000
TABLE:  Joint Assignments - Restraints
Story;Label;UniqueName;UX;UY;UZ;RX;RY;RZ
;;;;;;;;
Base;1;11;Yes;Yes;Yes;Yes;Yes;Yes
Base;2;13;Yes;Yes;Yes;No;No;No
TABLE:  Frame Assignments - Section Properties
Story;Label;UniqueName;Shape;Section Property
L1;C1;1;Concrete Rectangular;COL
L1;C2;2;Concrete Rectangular;COL
L1;B1;3;Concrete Rectangular;BEAM
TABLE:  Frame Assignments - Local Axes
Story;Label;UniqueName;Angle
;;;deg
L1;C2;2;90
TABLE:  Frame Assignments - Releases and Partial Fixity
Story;Label;UniqueName;M2I;M2J;M3I;M3J
L1;B1;3;No;Yes;No;Yes
TABLE:  Frame Assignments - Property Modifiers
Story;Label;UniqueName;I22 Modifier;I33 Modifier
L1;B1;3;1;0.35
TABLE:  Frame Section Property Definitions - Concrete Rectangular
Name;Material;Depth;Width;I22 Modifier;I33 Modifier
;;cm;cm;;
COL;C28;60;40;0.7;0.8
BEAM;C28;50;30;1;1
TABLE:  Frame Section Property Definitions - Concrete Column Reinforcing
Name;Longitudinal Bar Material;Reinforcement Configuration;Is Designed?;Clear Cover to Ties;Number Bars 3-Dir;Number Bars 2-Dir;Longitudinal Bar Size;Corner Bar Size;Tie Bar Size
;;;;mm;;;;;
COL;S420;Rectangular;No;40;3;4;20;20;10
TABLE:  Reinforcing Bar Sizes
Name;Diameter;Area
;mm;mm²
10;10;78.5
20;20;314.2
TABLE:  Material Properties - Basic Mechanical Properties
Material;E1
;MPa
C28;25000
TABLE:  Material Properties - Concrete Data
Material;Fc
;MPa
C28;28
TABLE:  Material Properties - Rebar Data
Material;Fy
;MPa
S420;420
TABLE:  Load Pattern Definitions
Name;Type
D;Dead
L;Live
TABLE:  Load Case Definitions - Summary
Name;Type
D;Linear Static
L;Linear Static
SY;Response Spectrum
TABLE:  Load Case Definitions - Response Spectrum
Name;Load Name;Angle
SY;U2;0
TABLE:  Load Combination Definitions
Name;Type;Load Name;SF
U1;Linear Add;D;1.2
U1;;L;1.6
ENV;Envelope;U1;1
TABLE:  Concrete Frame Design Load Combination Data
Combo Type;Combo Name
Strength;U1
TABLE:  P-Delta Option Definition
Automation Method;Tolerance
None;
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
