// Each edition's rules in words, for the page of codes, the pane and the calculation report.
import type { StoreyCode } from "../../../src/codes/design-code";
import { listProvisions, provisionsUsed, type Provision } from "../../../src/codes/provisions";
import type { Step } from "../../../src/trace";
import type { Language, Text } from "../../language";
import { ACI_318_05, ACI_318_14, ACI_318_19, ACI_318_25, CIRSOC_201_25, E060, NSR_10, NSR_98 } from "./aci";
import { AISC_360_22 } from "./aisc";
import { CE_2021, EC2 } from "./eurocode";
import { NBR_6118 } from "./nbr";
import { NTC_2004, NTC_2017, NTC_2023 } from "./ntc";
import { ASCE_7, EC8, NEC_15 } from "./seismic";
import { STANDINGS, TOPIC_TITLES, type Wording } from "./topics";

const WORDINGS: Readonly<Record<string, Wording>> = {
  "NTC-2004": NTC_2004,
  "NTC-2017": NTC_2017,
  "NTC-2023": NTC_2023,
  "ACI-318-05": ACI_318_05,
  "ACI-318-14": ACI_318_14,
  "ACI-318-19": ACI_318_19,
  "ACI-318-25": ACI_318_25,
  "NSR-98": NSR_98,
  "NSR-10": NSR_10,
  E060,
  "CIRSOC-201-25": CIRSOC_201_25,
  EC2,
  "CE-2021": CE_2021,
  "AISC-360-22": AISC_360_22,
  "NBR-6118": NBR_6118,
  EC8,
  "ASCE-7": ASCE_7,
  "NEC-15": NEC_15,
};

export interface Rule extends Provision {
  readonly title: Text;
  readonly text: Text;
}

function worded({ name }: StoreyCode, provision: Provision): Rule {
  const text = WORDINGS[name]?.[provision.topic];
  if (text === undefined) throw new Error(`${name} has no words for its rule "${provision.topic}".`);
  const title = TOPIC_TITLES[provision.topic];
  return { ...provision, title, text: typeof text === "string" ? { es: text, en: text } : text };
}

export function rulesOf(code: StoreyCode): Rule[] {
  return listProvisions(code.provisions).map((provision) => worded(code, provision));
}

/** The rules short of confirmed: those that these cases used, by their recorded steps, or else all of them. */
export function doubtfulRules(code: StoreyCode, cases?: readonly (readonly Step[])[]): Rule[] {
  return (cases ? provisionsUsed(code.provisions, cases) : listProvisions(code.provisions))
    .filter(({ standing }) => standing !== "confirmed")
    .map((provision) => worded(code, provision));
}

/** The cells under `RULE_HEADERS`. */
export function ruleCells({ title, text, clause, standing }: Rule, language: Language): string[] {
  return [title[language], text[language], clause, STANDINGS[standing][language]];
}
