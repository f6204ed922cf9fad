import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { readSpecimens, statistics, testOverPredicted } from "../../scripts/laboratory";

const SHARED = join(__dirname, "../../../shared/reference/filled-tube-tests/eccentric-slender.csv");
const HEADER = "b_cm,h_cm,t_cm,fc_kgf_cm2,fy_kgf_cm2,L_cm,e_cm,Ptest_kgf";
const SOURCE = { options: "metodo=modelo", ea: "0" };

test("a specimen that fails at the directrix study's load has a ratio of 1", () => {
  const row = `20,30,1.2,280,3500,1275,${3_675_060 / 13_729},13729`;
  expect(testOverPredicted(readSpecimens([HEADER, row, row].join("\n"))[0], SOURCE)).toBeNear(1, 1e-5);
});

test("a missing number is refused", () => {
  expect(() => readSpecimens(`${HEADER}\n1,1,1,1,1,1,,1\n1,1,1,1,1,1,1,1`)).toThrow(/Test 1 .* e_cm/);
});

test("the variation is the sample's", () =>
  expect(statistics([1, 2, 3])).toEqual({ mean: 2, variation: 0.5 }));

(existsSync(SHARED) ? test : test.skip)(
  "the 92 tests in ../shared give the independent mean and variation",
  () => {
    const ratios = readSpecimens(readFileSync(SHARED, "utf8")).map((one) => testOverPredicted(one, SOURCE));
    const { mean, variation } = statistics(ratios);
    expect(mean).toRoundTo("1.04");
    expect(variation * Math.sqrt(91 / 92)).toRoundTo("0.105"); // That figure divides by n.
  },
);
