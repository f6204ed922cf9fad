import fc from "fast-check";
import { EMPTY_PROJECT, PROJECT_SETTING, readProject, saveProject } from "../../documents/project/project";
import { memoryWorkbook } from "../support/memory-workbook";

const FORMAT_1 =
  '{"format":1,"name":"Torre \\"Ñ\\"","location":"Acatlán","client":"C","author":"A","licence":"0012","code":"NTC-2023","units":"MKS"}';

async function holding(record) {
  const workbook = memoryWorkbook([]);
  await workbook.saveSetting(PROJECT_SETTING, record);
  return workbook;
}

test("a workbook with no project has no code and no units", async () => {
  expect(await readProject(memoryWorkbook([]))).toMatchObject({ name: "", code: "", units: "" });
});

test("a stored record of format 1 opens", async () => {
  expect(await readProject(await holding(FORMAT_1))).toEqual({
    name: 'Torre "Ñ"',
    location: "Acatlán",
    client: "C",
    author: "A",
    licence: "0012",
    code: "NTC-2023",
    units: "MKS",
  });
});

test("any text comes back as it was saved", () =>
  fc.assert(
    fc.asyncProperty(fc.string({ unit: "binary" }), fc.string(), async (name, licence) => {
      const workbook = memoryWorkbook([]);
      await saveProject(workbook, { name });
      await saveProject(workbook, { licence });
      expect(await readProject(workbook)).toEqual({ ...EMPTY_PROJECT, name, licence });
    }),
  ));

test("saving keeps what only a later release knows", async () => {
  const workbook = await holding('{"format":1,"code":"LATER-2040","stamp":[1]}');
  await saveProject(workbook, { name: "N" });
  expect(JSON.parse(await workbook.setting(PROJECT_SETTING))).toEqual({
    format: 1,
    code: "LATER-2040",
    stamp: [1],
    name: "N",
  });
});

test.each(['{"format":2,"name":"N"}', '{"format":1,"name":3}', '{"format":1,"na', "null", "", 7])(
  "the record %p is left untouched",
  async (record) => {
    const workbook = await holding(record);
    expect(await readProject(workbook)).toBeUndefined();
    await expect(saveProject(workbook, { name: "N" })).rejects.toThrow();
    expect(await workbook.setting(PROJECT_SETTING)).toBe(record);
  },
);
