import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { compare, statistics } from "../../scripts/laboratory/comparison";
import { AISC_H1, MODEL } from "../../scripts/laboratory/predictions";
import { setsAt } from "../../scripts/laboratory/sets";
import { readSpecimens } from "../../scripts/laboratory/specimens";
import { setSection } from "../../scripts/laboratory/tables";

const SHARED = join(__dirname, "../../../shared/reference");
const HEADER = "b_cm,h_cm,t_cm,fc_kgf_cm2,fy_kgf_cm2,L_cm,e_cm,Ptest_kgf";
const ROUND = "D_mm,t_mm,fc_MPa,fy_MPa,L_mm,e_mm,end_ratio,Ptest_kN";
const twice = (header, row) => readSpecimens([header, row, row].join("\n"));

test("a specimen that fails at the directrix study's load has a ratio of 1", () => {
  expect(MODEL.ratio(twice(HEADER, `20,30,1.2,280,3500,1275,${3_675_060 / 13_729},13729`)[0])).toBeNear(
    1,
    1e-5,
  );
});

test("so has a cantilever that fails at its moment", () => {
  // The study's Es is 2 % under that of these units.
  const header =
    "shape,b_mm,h_mm,cover_to_bar_centre_mm,nb,nh,bar_area_mm2,fc_MPa,fy_MPa,Le_mm,N_kN,M1test_kNm";
  const [specimen] = twice(header, "rect,400,400,40,5,2,314.16,23.536,411.88,5000,1020.28,301.65");
  expect(MODEL.ratio(specimen)).toBeNear(1, 3e-3);
});

test("a very long tube under a centred load carries 0.877·Pe by AISC 360", () => {
  const [Is, Ic] = [(Math.PI * (100 ** 4 - 90 ** 4)) / 64, (Math.PI * 90 ** 4) / 64];
  const Pe = (Math.PI ** 2 * (200_000 * Is + 0.9 * 27_508 * Ic)) / 8000 ** 2;
  expect(AISC_H1.ratio(twice(ROUND, `100,5,36,350,8000,0,-1,${0.877e-3 * Pe}`)[0])).toBeNear(1, 1e-4);
});

test("a missing number is refused", () => {
  expect(() => readSpecimens(`${HEADER}\n1,1,1,1,1,1,,1\n1,1,1,1,1,1,1,1`)).toThrow(/Test 1 .* e_cm/);
});

test("a test with no prediction is named, and not counted", () => {
  const specimens = readSpecimens(`${ROUND}\n400,1,36,350,3000,20,1,900\n100,5,36,350,3000,20,1,300`);
  const text = setSection(compare({ title: "Own", specimens }, [AISC_H1]));
  expect(text).toContain("| AISC 360, H1-1 |  | 1 |");
  expect(text).toContain("- test 1, by AISC 360, H1-1. Its wall is thinner");
});

test("a folder gives the sets that it has and names the rest, and a file is a set", () => {
  const folder = mkdtempSync(join(tmpdir(), "esbeltez-"));
  expect(setsAt(folder).sets).toEqual([]);
  mkdirSync(join(folder, "filled-tube-tests"));
  const file = join(folder, "filled-tube-tests/ccft-equal-ends.csv");
  writeFileSync(file, `${ROUND}\n100,5,36,350,3000,20,1,300\n100,5,36,350,3000,20,1,310`);
  expect(setsAt(folder)).toMatchObject({
    sets: [{ title: "Round tubes, equal ends" }],
    absent: { length: 4 },
  });
  expect(setsAt(file)).toMatchObject({ sets: [{ specimens: [{ P: 300_000 }, { P: 310_000 }] }], absent: [] });
  rmSync(folder, { recursive: true });
});

test("the variation is the sample's", () =>
  expect(statistics([1, 2, 3])).toEqual({ mean: 2, variation: 0.5, lowest: 1 }));

(existsSync(SHARED) ? test : test.skip).each([
  ["Rectangular tubes, equal ends", 0, 92, "1.04", ""],
  // That calculation takes Es as 2,000,000 kgf/cm², where N-mm has 200,000 MPa.
  ["Round tubes, equal ends", 0, 159, "1.014", "; Es=196133"],
  ["Reinforced cantilevers", 10, 30, "1.183", ""],
])("%s in ../shared give the mean worked independently", (title, least, count, mean, modulus) => {
  const { specimens } = setsAt(SHARED).sets.find((set) => set.title === title);
  const ratios = specimens
    .filter(({ slenderness }) => slenderness >= least)
    .map((one) => MODEL.ratio({ ...one, section: one.section + modulus }));
  expect(ratios).toHaveLength(count);
  expect(statistics(ratios).mean).toRoundTo(mean);
});
