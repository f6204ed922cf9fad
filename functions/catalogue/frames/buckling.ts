import { analyse } from "../../../src/frames/analysis";
import {
  axialScale,
  bucklingMode,
  criticalFactor,
  effectiveLength,
  isCompressed,
  type Critical,
} from "../../../src/frames/buckling";
import { forcesOf, pointsAlong } from "../../../src/frames/results";
import type { Solution } from "../../../src/frames/solution";
import { MODE_COUNT, traceCritical } from "../../../src/frames/steps/limits";
import { recorder } from "../../../src/frames/steps/recorder";
import { item } from "../../../src/numerics/lists";
import type { Work } from "../../../src/numerics/work";
import { longTableFunction, type Context } from "../../boundary/define";
import { options } from "../../boundary/options";
import type { Values } from "../../boundary/parameter";
import { requireFewPoints, tramos } from "./elastic";
import { CANTILEVER } from "./examples";
import { combinacion, desplome, effortFor, orden } from "./options";
import { readFrame, type FrameInput } from "./read";
import { cellOf, inRows, rowToExplain } from "./result-rows";
import { ELASTIC_FRAME } from "./tables";

const settings = {
  orden: {
    ...orden,
    help: {
      es: "No influye; se admite para compartir las opciones con las demás funciones.",
      en: "It has no effect, and is accepted so that the other functions can share the options.",
    },
  },
  desplome,
};
const parameters = { ...ELASTIC_FRAME, opciones: options({ ...settings, combinacion }) };
const shared = { group: "frame", clause: MODE_COUNT, parameters } as const;

function* solve(
  values: Values<typeof parameters>,
  context: Context,
): Work<FrameInput & { linear: Solution; critical: Critical }> {
  const input = readFrame(values, values.opciones, context.trace);
  const linear = yield* analyse(input.frame, 1, effortFor(context));
  const critical = yield* criticalFactor(linear);
  if (context.trace) traceCritical(critical, context.trace);
  return { ...input, linear, critical };
}

export const MARCO_PANDEO = longTableFunction({
  ...shared,
  name: "MARCO_PANDEO",
  summary: {
    es: "Menor factor de carga crítica elástica de un marco plano.",
    en: "Lowest elastic critical load factor of a plane frame.",
  },
  notes: {
    es: "Multiplica las fuerzas axiales de primer orden de todas las cargas. Puede ser menor que 1, e incluye el pandeo de una barra entre sus extremos. Sin barras comprimidas da #N/A.",
    en: "It multiplies the first-order axial forces of all the loads. It may be below 1, and it includes a member buckling between its ends. With no member in compression it gives #N/A.",
  },
  example: { args: CANTILEVER, gives: 3.068 },
  *compute(values, context) {
    const { factor } = (yield* solve(values, context)).critical;
    return { table: [[factor]], governing: factor };
  },
});

export const MARCO_MODO = longTableFunction({
  ...shared,
  name: "MARCO_MODO",
  summary: {
    es: "Forma del primer modo de pandeo de un marco plano.",
    en: "Shape of the first buckling mode of a plane frame.",
  },
  notes: {
    es: "Da barra, s (distancia desde i), x, y, ux y uy a lo largo de cada barra, con 1 como mayor desplazamiento. Con tramos=1 da solo los extremos.",
    en: "It gives barra, s (distance from i), x, y, ux and uy along each member, with 1 as the largest displacement. With tramos=1 it gives only the ends.",
  },
  parameters: { ...ELASTIC_FRAME, opciones: options({ ...settings, tramos, combinacion }) },
  example: { args: CANTILEVER, gives: 1 },
  *compute(values, context) {
    requireFewPoints(values.barras.size, values.opciones.tramos);
    const { frame, linear, critical } = yield* solve(values, context);
    const mode = bucklingMode(linear.structure, critical);
    const rows = frame.members.flatMap(({ id }, member) =>
      pointsAlong(linear.structure, mode, member, values.opciones.tramos).map(({ s, x, y, ux, uy }) => [
        id,
        s,
        x,
        y,
        ux,
        uy,
      ]),
    );
    const table = [["barra", "s", "x", "y", "ux", "uy"], ...rows];
    return { table, governing: context.trace ? cellOf(table, rowToExplain(table, "ux", context), "ux") : "" };
  },
});

export const MARCO_LONGITUDES = longTableFunction({
  ...shared,
  name: "MARCO_LONGITUDES",
  summary: {
    es: "Longitud efectiva de cada barra comprimida, por el pandeo del marco completo.",
    en: "Effective length of each compressed member, from the buckling of the whole frame.",
  },
  notes: {
    es: "Da barra, N (de primer orden), Pcr = λcr·N, Le = π·√(EI/Pcr) y k = Le/L. Las tres últimas quedan vacías sin compresión. Una barra poco cargada da una k grande, porque no es ella la que pandea.",
    en: "It gives barra, N (in first order), Pcr = λcr·N, Le = π·√(EI/Pcr) and k = Le/L. The last three are empty without compression. A lightly loaded member gives a large k, since it is not the one that buckles.",
  },
  example: { args: CANTILEVER, gives: 2 },
  *compute(values, context) {
    const { frame, memberRows, linear, critical } = yield* solve(values, context);
    const { structure, state } = linear;
    const scale = axialScale(linear);
    const lengths = frame.members.map((member, index) => {
      const { N, L } = forcesOf(structure, state, index);
      const Pcr = critical.factor * N;
      return { member, N, L, Pcr, Le: isCompressed(N, scale) ? effectiveLength(member, Pcr) : undefined };
    });
    const table = inRows(["barra", "N", "Pcr", "Le", "k"], memberRows, (index) => {
      const { member, N, L, Pcr, Le } = item(lengths, index);
      return Le === undefined ? [member.id, N, "", "", ""] : [member.id, N, Pcr, Le, Le / L];
    });
    if (!context.trace) return { table, governing: "" };

    const { member, N, L, Pcr, Le } = item(lengths, memberRows[rowToExplain(table, "Pcr", context)] ?? 0);
    const note = recorder(context.trace, `Barra ${member.id}`, { λcr: critical.factor });
    note("barAxial", "N", N);
    if (Le === undefined) return { table, governing: N };
    note("barProperty", "EI", member.E * member.I);
    note("barLength", "L", L);
    note("criticalAxial", "Pcr", Pcr, "{λcr}·{N}");
    note("bucklingLength", "Le", Le, "π·√({EI} / {Pcr})");
    return { table, governing: note("effectiveLengthFactor", "k", Le / L, "{Le} / {L}") };
  },
});
