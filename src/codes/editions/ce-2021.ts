// Spain's Código Estructural, Real Decreto 470/2021. Its Anejo 19 is EN 1992-1-1, with the same numbering.
import { γs } from "../column/eurocode-clauses";
import type { DesignCode } from "../design-code";
import { ec2 } from "./ec2";

/** fyc,d: the stress of a compressed bar that the least steel counts on, in MPa. */
const COMPRESSED_YIELD = 400;

export const ce2021: DesignCode = {
  ...ec2,
  name: "CE-2021",
  provisions: {
    ...ec2.provisions,
    steel: ["unconfirmed", "9.5.2"],
    combinations: ["unconfirmed", "CTE DB-SE 4.2.2"],
  },
  strength: {
    ...ec2.strength,
    steelClause: "CE-2021 A19 9.5.2",
    // 0.05·NEd/fyc,d on each of two faces, which is never less than 0.10·NEd/fyd in all.
    steelRatios: ({ fy }, stress) => [
      Math.max(0.004, (0.1 * stress) / Math.min(fy / γs, COMPRESSED_YIELD)),
      0.04,
      `max(0.004, 0.1·{Pu} / ({Ag}·min({fy}/${γs}, ${COMPRESSED_YIELD} MPa)))`,
    ],
  },
  combinations: { ...ec2.combinations, clause: "CTE DB-SE 4.2.2", favourableDead: 0.8 },
};
