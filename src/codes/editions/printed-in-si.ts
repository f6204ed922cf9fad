import type { DesignCode } from "../design-code";

/** For a code that is printed in SI alone, whose constants do not follow the user's units. */
export function printedInSi<Code extends DesignCode>(code: Code): Code {
  const { strength } = code;
  const rules: Partial<DesignCode> = {
    concreteModulus: (fc, mix, _printing, trace) => code.concreteModulus(fc, mix, "si", trace),
    minimumMoment: (Pu, h, _printing, trace) => code.minimumMoment(Pu, h, "si", trace),
    strength: {
      ...strength,
      block: (section, _printing, factored, ledger) => strength.block(section, "si", factored, ledger),
    },
  };
  return { ...code, ...rules };
}
