import type { ColumnCode, DesignCode, StoreyCode } from "../design-code";
import { aci318_05 } from "./aci-318-05";
import { aci318_14 } from "./aci-318-14";
import { aci318_19 } from "./aci-318-19";
import { aci318_25 } from "./aci-318-25";
import { aisc360_22 } from "./aisc-360-22";
import { ce2021 } from "./ce-2021";
import { cirsoc201_25 } from "./cirsoc-201-25";
import { e060 } from "./e060";
import { ec2 } from "./ec2";
import { nbr6118 } from "./nbr-6118";
import { nsr10 } from "./nsr-10";
import { nsr98 } from "./nsr-98";
import { ntc2004 } from "./ntc-2004";
import { ntc2017 } from "./ntc-2017";
import { ntc2023 } from "./ntc-2023";
import { asce7, ec8, nec15 } from "./seismic";

export const DESIGN_CODES: readonly DesignCode[] = [
  ntc2004,
  ntc2017,
  ntc2023,
  aci318_05,
  aci318_14,
  aci318_19,
  aci318_25,
  nsr98,
  nsr10,
  e060,
  cirsoc201_25,
  ec2,
  ce2021,
  nbr6118,
];

/** Those of reinforced concrete, and those of filled tubes. */
export const COLUMN_CODES: readonly ColumnCode[] = [...DESIGN_CODES, aisc360_22];

export const STOREY_CODES: readonly StoreyCode[] = [...COLUMN_CODES, ec8, asce7, nec15];
