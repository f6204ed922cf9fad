// The column schedule as one printable HTML file, with no scripts and nothing to fetch.
import type { UnitSystem } from "../../../functions/boundary/units";
import type { Language } from "../../../functions/language";
import { translator, type Translate } from "../../../functions/message";
import { PALETTE } from "../../charts/palette";
import { sectionDrawing } from "../../drawing/section-drawing";
import { drawingSvg } from "../../drawing/svg";
import { escaped } from "../../typeset/escape";
import { massUnit } from "./formulas";
import { linesIn, type Group, type Schedule, type Weighed } from "./schedule";
import { TEXTS } from "./texts";

/** In points. */
const LONGEST_SIDE = 90;

const STYLE = `
@page { margin: 18mm; }
body { max-width: 180mm; margin: auto; background: #fff; color: ${PALETTE.ink}; font: 9.5pt/1.35 Calibri, Arial, sans-serif; }
h1, h2 { color: ${PALETTE.heading}; } h2 { font-size: 11pt; border-bottom: 0.2mm solid ${PALETTE.rule}; break-after: avoid; }
figure { display: inline-block; width: 40mm; margin: 0 4mm 3mm 0; vertical-align: top; break-inside: avoid; overflow-wrap: anywhere; }
.warning { padding: 2mm; border: 0.5mm solid; color: ${PALETTE.alarm}; font-weight: bold; }
b, svg { display: block; }
`;

export function massText({ mass, unweighed }: Weighed, units: UnitSystem, t: Translate): string {
  const text = `${Math.round(mass)} ${massUnit(units).label}`;
  return unweighed > 0 ? t(TEXTS.partOfMass, { mass: text, count: unweighed }) : text;
}

/** `warnings` and then `remarks` stand under the title. */
export function schedulePage(
  schedule: Schedule,
  units: UnitSystem,
  language: Language,
  remarks: readonly string[],
  warnings: readonly string[] = [],
): string {
  const t = translator(language);
  const figure = (group: Group): string => {
    const { caption, section, sizes } = group.type;
    const drawing = section
      ? drawingSvg(sectionDrawing(section, LONGEST_SIDE / schedule.longest), caption)
      : "";
    return `<figure><b>${escaped(caption)}</b>${escaped(sizes)}${drawing}${escaped(linesIn(group))}</figure>`;
  };
  const steel = t(TEXTS.allSteel, { mass: massText(schedule, units, t) });
  return [
    `<!doctype html><html lang="${language}"><head><meta charset="utf-8">`,
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">`,
    `<title>${t(TEXTS.schedule)}</title><style>${STYLE}</style></head><body><h1>${t(TEXTS.schedule)}</h1>`,
    ...warnings.map((text) => `<p class="warning">${escaped(text)}</p>`),
    ...[...remarks, steel].map((text) => `<p>${escaped(text)}</p>`),
    ...schedule.floors.map(
      (floor) =>
        `<h2>${escaped(`${floor.name}: ${massText(floor, units, t)}`)}</h2>${floor.groups.map(figure).join("")}`,
    ),
    "</body></html>",
  ].join("\n");
}
