import fc from "fast-check";

// The same cases on every run. FC_SEED and FC_RUNS search further.
fc.configureGlobal({
  seed: Number(process.env.FC_SEED ?? 2004),
  numRuns: Number(process.env.FC_RUNS ?? 200),
});

expect.extend({
  /** Within a relative tolerance. */
  toBeNear(received, expected, tolerance) {
    const pass =
      typeof received === "number" && Math.abs(received - expected) <= tolerance * Math.abs(expected);
    return {
      pass,
      message: () => `Expected ${this.utils.stringify(received)} within ${tolerance} of ${expected}`,
    };
  },
  /** Equal to a figure once rounded to the digits that the figure shows. */
  toRoundTo(received, printed) {
    const [mantissa, exponent = "0"] = String(printed).split("e");
    const unit = 10 ** (Number(exponent) - (mantissa.split(".")[1]?.length ?? 0));
    const pass =
      typeof received === "number" && Math.abs(received - Number(printed)) <= (unit / 2) * (1 + 1e-9);
    return { pass, message: () => `Expected ${this.utils.stringify(received)} to round to ${printed}` };
  },
});
