import { FINAL_CREEP } from "../../../src/codes/column/eurocode";
import { γc, γs } from "../../../src/codes/column/eurocode-clauses";
import { anyOf, call, when, type Line } from "./line";
import type { Design, Plane } from "./plane";

/** What both planes share. */
export function eurocodeRatios(line: Line): void {
  if (!line.find("phief")) line.put("phief", `${FINAL_CREEP}*{betad}`);
  line.put("n", `${line.perStress}{Pu}/({Ag}*{fc}/${γc})`);
  if (!line.find("seccion")) return;
  const [fy, Ast] = ["fy", "Ast"].map((name) =>
    line.put(name, call("DATO_SECCION", "{seccion}", `"${name}"`)),
  );
  line.put("omega", `${Ast}*${fy}/${γs}/({Ag}*{fc}/${γc})`);
}

/** `eurocodeMember` of the core, a cell to a step. */
export function eurocodeSteps(plane: Plane, round: boolean): Design {
  const { line, sways, lu } = plane;
  const { norma, unidades } = line;
  const alone = plane.alone();
  const k = plane.put("k", plane.lengthFactor(false));
  const λ = plane.put("esbeltez", call("ESBELTEZ", k, lu, plane.radius(round), unidades));
  const { MA, MB, larger } = plane.endMoments();
  const Mi = plane.put("Mi", `{Pu}*${call("IMPERFECCION_EC2", k, lu, unidades)}`);
  const smaller = `SIGN(${MA}*${MB})*MIN(ABS(${MA}),ABS(${MB}))`;
  const [M01, M02] = [plane.put("M01", `${smaller}+${Mi}`), plane.put("M02", `${larger}+${Mi}`)];
  const Cm = plane.put(
    "Cm",
    when(alone, "1", call("FACTOR_CM", M01, M02, norma, plane.find("cargaTransversal"))),
  );
  const rm = plane.put("rm", when(anyOf(`${Cm}=1`, sways, `${Mi}>${larger}`), "1", `${M01}/${M02}`));
  const limit = plane.put(
    "limite",
    `IF({Pu}=0,"",${call("ESBELTEZ_LIMITE_EC2", "{n}", rm, "{phief}", line.find("omega"))})`,
  );
  const slender = plane.put("esbelta", `IF({Pu}=0,FALSE,${λ}>=${limit})`);
  const Mmin = plane.minimumMoment();

  const Ise = plane.barsInertia();
  let between: string;
  if (line.options.metodo === "curvatura") {
    const d = Ise && line.find("Ast") && plane.put("d", `${plane.depth}/2+SQRT(${Ise}/{Ast})`);
    const e2 = d
      ? call(
          "EXCENTRICIDAD_EC2",
          "{fc}",
          "{fy}",
          d,
          k,
          lu,
          λ,
          "{n}",
          "{omega}",
          "{phief}",
          unidades,
          '"Es="&{Es}',
        )
      : "NA()";
    between = `${Cm}*${M02}+{Pu}*${plane.put("e2", `IF(${slender},${e2},0)`)}`;
  } else {
    const stiffness = call(
      "RIGIDEZ_EC2",
      "{fc}",
      "{Ec}",
      plane.inertia(round),
      "{phief}",
      "{n}",
      λ,
      unidades,
      Ise,
      Ise && line.find("Es"),
    );
    const EI = plane.put("EI", `IF({Pu}=0,"",${stiffness})`);
    const Pc = plane.put("Pc", `IF({Pu}=0,"",${call("CARGA_CRITICA", EI, k, lu)})`);
    between = `${Cm}*${M02}*${plane.put("delta", `IF(${slender},${call("DELTA_EC2", "{Pu}", Pc)},1)`)}`;
  }
  const Mc = plane.put("Mc", `MAX(${M02},${Mmin},${between})`);
  plane.put("delta_ns", `IF(${Mc}=0,1,${Mc}/MAX(${M02},${Mmin}))`);
  return { Mc, MA, MB, eitherSign: anyOf(`${larger}<${Mmin}`, `${smaller}<${Mi}`) };
}
