import { MAX_MOMENT_GROWTH, MAX_SLENDERNESS, type MagnifierRules } from "../../../src/codes/column/rules";
import { STIFFNESS_FACTOR } from "../../../src/codes/storey-check";
import { anyOf, call, unless, when } from "./line";
import type { Design, Plane } from "./plane";

function rigidity(plane: Plane, rules: MagnifierRules, round: boolean, Mu: () => string): string {
  const { line } = plane;
  const form =
    line.options.EI ?? (plane.find("Ise") && rules.rigidityForms.includes("reinforced") ? "acero" : "bruta");
  const Ig = plane.inertia(round);
  if (form === "acero")
    return call(
      "RIGIDEZ_EI",
      "{Ec}",
      Ig,
      "{betad}",
      line.find("Es"),
      plane.barsInertia() ?? "NA()",
      line.unidades,
    );
  const gross = call("RIGIDEZ_EI", "{Ec}", Ig, "{betad}", undefined, undefined, line.unidades);
  if (form === "bruta") return gross;
  return `${plane.put("I/Ig", call("INERCIA_RELATIVA", line.find("seccion") ?? "NA()", "{Pu}", Mu(), plane.suffix && '"y"'))}/0.4*${gross}`;
}

/** `magnify` of the core, a cell to a step. */
export function magnifierSteps(plane: Plane, rules: MagnifierRules, round: boolean): Design {
  const { line, sways, lu, δs } = plane;
  const { norma, unidades } = line;
  const alone = plane.alone();
  const k = plane.put("k", plane.lengthFactor(true));
  const r = plane.radius(round);
  const ratio = plane.put(
    "esbeltez",
    call("ESBELTEZ", rules.byFreeLength ? `MAX(1,${k})` : k, lu, r, unidades),
  );
  const { MA, MB, larger } = plane.endMoments();
  const unbraced = anyOf(sways, alone);
  const limit = plane.put("limite", call("ESBELTEZ_LIMITE", MA, MB, norma, unbraced));
  const past = (strict: boolean): string => `${ratio}${strict ? ">=" : ">"}${limit}`;
  const { braced, sway } = rules.strictLimit;
  const slender = plane.put("esbelta", when(braced !== sway && unbraced, past(sway), past(braced)));

  const tested = rules.along.when !== "always" && sways;
  const measure = `${call("ESBELTEZ", "1", lu, r, unidades)}*SQRT(${line.perStress}{Pu}/({fc}*{Ag}))`;
  const endsOnly =
    tested &&
    plane.put("extremos", `AND(${slender},${sways},${measure}${rules.along.when === ">" ? "<=" : "<"}35)`);
  const designC = rules.globalEffects && endsOnly;
  const local = endsOnly && !designC ? `AND(${slender},NOT(${endsOnly}))` : slender;

  const Mmin = plane.minimumMoment();
  const factor = (A: string, B: string): string =>
    call("FACTOR_CM", A, B, norma, plane.find("cargaTransversal"));
  const byMoments = when(designC, factor(plane.find("M1") ?? "0", plane.find("M2") ?? "0"), factor(MA, MB));
  const Cm = plane.put("Cm", when(anyOf(alone, `${larger}<${Mmin}`), "1", byMoments));
  const first = (): string =>
    plane.put("M0", `MAX(ABS(${plane.end(1, "", "")}),ABS(${plane.end(2, "", "")}),${Mmin})`);
  const EI = plane.put("EI", rigidity(plane, rules, round, first));
  const Pc = plane.put(
    "Pc",
    call("CARGA_CRITICA", EI, sways ? plane.put("kns", plane.lengthFactor(false)) : k, lu),
  );
  const δns = plane.put(
    "delta_ns",
    `IF(OR(${local},{Pu}>=${STIFFNESS_FACTOR}*${Pc}),${call("DELTA_NS", "{Pu}", Pc, Cm)},1)`,
  );

  const end = (which: 1 | 2): string => `ABS(${plane.end(which, `${δns}*`, `${δs}*`)})`;
  const moment = when(
    designC,
    `MAX(${end(1)},${end(2)},${larger},${δns}*${Mmin})`,
    `${δns}*MAX(${larger},${Mmin})`,
  );
  const { momentLimit, maxSlendernessClause } = rules;
  const growth = momentLimit && `${momentLimit.endsOnly ? larger : moment}>${MAX_MOMENT_GROWTH}*${first()}`;
  const Mc = plane.put("Mc", unless([maxSlendernessClause && `${ratio}>${MAX_SLENDERNESS}`, growth], moment));
  return { Mc, MA, MB, eitherSign: anyOf(`${larger}<${Mmin}`, designC && `AND(${designC},${MA}*${MB}<0)`) };
}
