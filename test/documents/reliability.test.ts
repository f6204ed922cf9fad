import { contour, levelsOf } from "../../documents/reliability/contours";
import { readSettings, STUDY_FORM } from "../../documents/reliability/settings";
import { translator } from "../../functions/message";
import { memoryWorkbook } from "../support/memory-workbook";

test("the contours of a bowl are circles", () => {
  const axis = Array.from({ length: 61 }, (_, i) => (i - 30) / 20);
  const surface = {
    x: axis,
    y: axis.map((y) => y + 5),
    z: axis.map((x) => axis.map((y) => 10 + x * x + y * y)),
  };
  const segments = contour(surface, 11);
  for (const { x, y } of segments.flat()) expect(Math.hypot(x, y - 5)).toBeCloseTo(1, 2);
  expect(segments.reduce((sum, [a, b]) => sum + Math.hypot(a.x - b.x, a.y - b.y), 0)).toBeNear(
    2 * Math.PI,
    2e-3,
  );
  for (const level of levelsOf(surface, 5)) expect(contour(surface, level)).not.toEqual([]);
});

describe("the form", () => {
  const read = (changes) =>
    readSettings(memoryWorkbook([["x"]]), { ...STUDY_FORM, ...changes }, translator("en"));

  test("takes decimal commas, and lists in any order", async () => {
    const { lists, numbers } = await read({ relaciones: "0,9; 0,4 0.5, 0.4", FCM: "1,3" });
    expect([lists.relaciones, numbers.FCM]).toEqual([[0.4, 0.5, 0.9], 1.3]);
  });

  test.each([
    [{ muestras: " " }, /Samples per column is missing/],
    [{ sections: "Otra!A1" }, /not a range of this workbook/],
    [{ sections: "C5:C9" }, /is empty/],
    [{ statistics: "A1:Z9999" }, /over 20000 cells/],
  ])("refuses %j", (changes, message) => expect(read(changes)).rejects.toThrow(message));

  test("does not read a count written with thousands as a small number", async () => {
    expect((await read({ muestras: "10.000" })).numbers.muestras).toBe("10.000");
  });
});
