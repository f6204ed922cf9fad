// The formulas that every method starts one plane of a column with.
import { anyOf, call, unless, when, type Line } from "./line";

/** The cells of one plane: "" for that of h, and "y" for that of b. */
export class Plane {
  readonly δs: string;
  /** Undefined where the row says nothing of its storey. */
  readonly sways: string | undefined;

  constructor(
    readonly line: Line,
    readonly suffix: "" | "y",
    /** Whether the row's section tells where its bars lie in this plane. */
    private readonly placesBars: boolean,
  ) {
    const rules = line.code.storey;
    const [index, given, ΣPc] = [this.find("indice"), this.find("delta_s0"), this.find("sumaPc")];
    const byIndex = index && `${index}${rules.strict ? ">=" : ">"}${rules.nonSwayUpTo}`;
    const byLoads =
      ΣPc &&
      when(
        byIndex && `NOT(${byIndex})`,
        "1",
        rules.allowsLoadForm ? call("DELTA_S_PC", "{sumaPu}", ΣPc) : "NA()",
      );
    const other = given ?? (byLoads && this.put("delta_sPc", byLoads));
    const limit = rules.approximateUpTo;
    const bounds = [
      index && (limit ? `${index}>${limit}` : `${index}>=1`),
      rules.magnifierUpTo !== undefined && `${other}>${rules.magnifierUpTo}`,
    ];
    this.δs = this.put(
      "delta_s",
      other ? unless(bounds, other) : index ? call("DELTA_S_NORMA", index, line.norma) : "1",
    );
    this.sways = (other ?? index) && this.put("desplazable", anyOf(`${this.δs}>1`, given && byIndex) ?? "");
  }

  put(name: string, formula: string): string {
    return this.line.put(name + this.suffix, formula);
  }

  find(name: string): string | undefined {
    return this.line.find(name + this.suffix);
  }

  /** The second plane takes the first's length, and its k or ψ, where it has none. */
  get lu(): string {
    return this.find("lu") ?? "{lu}";
  }

  get depth(): string {
    return this.suffix ? "{b}" : "{h}";
  }

  private restraint(name: "k0" | "psiA" | "psiB"): string | undefined {
    return (this.find("k0") ?? this.find("psiA")) ? this.find(name) : this.line.find(name);
  }

  /** With the storey's sway where `withSway`, and otherwise as if it were braced. */
  lengthFactor(withSway: boolean): string {
    const k = this.restraint("k0");
    if (k) return when(this.sways, `${withSway ? "MAX" : "MIN"}(1,${k})`, k);
    return call(
      "K_NORMA",
      this.restraint("psiA"),
      this.restraint("psiB"),
      this.line.norma,
      withSway ? this.sways : undefined,
    );
  }

  /** Whether the column sways by itself. */
  alone(): string | undefined {
    const k = this.restraint("k0");
    return k && this.put("libre", this.sways ? `AND(${k}>1,NOT(${this.sways}))` : `${k}>1`);
  }

  radius(round: boolean): string {
    return this.put(
      "r",
      round
        ? `0.25*${this.depth}`
        : this.line.code.column.exactRadius
          ? `${this.depth}/SQRT(12)`
          : `0.3*${this.depth}`,
    );
  }

  inertia(round: boolean): string {
    return this.put("Ig", `{Ag}*${this.depth}^2/${round ? 16 : 12}`);
  }

  /** As given, or from the section. */
  barsInertia(): string | undefined {
    if (this.find("Ise") || !this.placesBars) return this.find("Ise");
    return this.put("Ise", call("DATO_SECCION", "{seccion}", `"Ise${this.suffix}"`));
  }

  /** One end's moment, with these factors on its two parts. */
  end(end: 1 | 2, onFixed: string, onLateral: string): string {
    const [fixed, lateral] = [this.find(`M${end}`), this.find(`M${end}s`)];
    return [fixed && onFixed + fixed, lateral && onLateral + lateral].filter(Boolean).join("+") || "0";
  }

  endMoments(): Record<"MA" | "MB" | "larger", string> {
    const [MA, MB] = [
      this.put("MA", this.end(1, "", `${this.δs}*`)),
      this.put("MB", this.end(2, "", `${this.δs}*`)),
    ];
    return { MA, MB, larger: this.put("Mmax", `MAX(ABS(${MA}),ABS(${MB}))`) };
  }

  minimumMoment(): string {
    return this.put("Mmin", call("MOMENTO_MINIMO", "{Pu}", this.depth, this.line.norma, this.line.unidades));
  }
}

export interface Design {
  readonly Mc: string;
  readonly MA: string;
  readonly MB: string;
  /** The condition under which the design moment may have either sign. */
  readonly eitherSign: string | undefined;
}
