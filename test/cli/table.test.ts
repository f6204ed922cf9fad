import { spawnSync } from "node:child_process";
import { COMMAND, commandInFolder } from "../support/command";
import { BUILDING, csvOf, xlsxOf } from "../support/exports";

const { esbeltez, withInput, save, folder } = commandInFolder();

// Ec = 4700·√28; EI = 0.4·Ec·Ig/1.6; Pc = π²·EI/5² = 5,236.4 kN; Mc = 100·0.92/(1 − 800/(0.75·Pc)) = 115.53 kN·m.
const HEADER = ["id", "b", "h", "f’c", "lu", "k", "Pu", "M1", "M2", "betad"];
const column = (id, Pu = 800) => [id, 400, 400, 28, 5, 1, Pu, 80, 100, 0.6];
const TABLE = [HEADER, column("Ñ1")];
const SETTINGS = ["ACI-318-19", "SI"];
const columnas = (...args) => esbeltez("tabla", "COLUMNAS", ...args);

beforeAll(async () => {
  save("a.csv", csvOf(TABLE));
  save("regional.csv", Buffer.from(csvOf(TABLE, ";", ",").replace("’", "\x92"), "latin1"));
  save("unicode.txt", Buffer.from(`\uFEFF${csvOf(TABLE, "\t")}`, "utf16le"));
  save(
    "a.xlsx",
    await xlsxOf([
      { name: "Notas", rows: [["Torre A"]] },
      { name: "Datos", rows: [["Título"], [], ...TABLE] },
    ]),
  );
  save(
    "two.xlsx",
    await xlsxOf([
      { name: "A", rows: [HEADER, column("otra")] },
      { name: "B #2", rows: TABLE },
    ]),
  );
  save("empty.csv", "");
  save("model.xlsx", await xlsxOf(BUILDING));
});

describe("tabla", () => {
  test.each(["a.csv", "regional.csv", "unicode.txt", "a.xlsx", "two.xlsx#b #2"])(
    "COLUMNAS from %s",
    (file) => {
      const { status, stderr, rows } = columnas(file, ...SETTINGS);
      expect([status, stderr, rows.length, rows[0].id]).toEqual([0, "", 1, "Ñ1"]);
      expect(Number(rows[0].Mc)).toRoundTo("115.53");
    },
  );

  test("standard input, --hoja, and CSV for a region with decimal commas", () => {
    const { stdout } = columnas("a.csv", ...SETTINGS);
    expect(withInput(csvOf(TABLE), "tabla", "esb.columnas", "-", "aci 318-19", "si").stdout).toBe(stdout);
    expect(columnas("two.xlsx", ...SETTINGS, "--hoja=B #2").stdout).toBe(stdout);
    expect(columnas("--coma", "--bom", "a.csv", ...SETTINGS).stdout).toMatch(/^\uFEFFid;k;[^]*;115,53\d+;/);
  });

  test("users' text stays text", () => {
    const ids = ["=1+1", "@A1", "+A1", "007", "1.10", "1E5"];
    const { rows } = withInput(
      csvOf([HEADER, ...ids.map((id) => column(id))]),
      "tabla",
      "COLUMNAS",
      "-",
      ...SETTINGS,
    );
    expect(rows.map(({ id }) => id)).toEqual(["'=1+1", "'@A1", "'+A1", "007", "1.10", "1E5"]);
  });

  test("rows to look at give status 1, and the other rows their results", () => {
    const table = csvOf([...TABLE, column("B", 5000), column("C", "mucho")]);
    const { status, stderr, rows } = withInput(table, "tabla", "COLUMNAS", "-", ...SETTINGS);
    expect([status, stderr]).toEqual([1, '1 of 3 rows: "inestable".\n1 of 3 rows: "dato inválido".\n']);
    expect(rows.map(({ Mc }) => Mc.slice(0, 6))).toEqual(["115.53", "", ""]);
  });

  test("values, negative ones too, and the message of an error cell", () => {
    expect(esbeltez("tabla", "FACTOR_CM", "-25", "100", "ACI-318-19")).toMatchObject({
      status: 0,
      stdout: "0.5\n",
    });
    expect(withInput("375\n900\n", "tabla", "DELTA_NS", "-", "1000")).toMatchObject({
      status: 1,
      stdout: "2\n#N/A\n",
      stderr: expect.stringMatching(/^A2: .*900/),
    });
  });

  test("several tables from one workbook: a cantilever sways PL³/3EI", async () => {
    const sheets = {
      N: [
        ["nudo", "x", "y", "apoyo"],
        [1, 0, 0, "empotrado"],
        [2, 0, 3],
      ],
      B: [
        ["barra", "i", "j", "E", "A", "I"],
        [1, 1, 2, 1000, 1, 9],
      ],
      C: [
        ["nudo", "Fx", "Fy", "M"],
        [2, 2, 0, 0],
      ],
    };
    save("frame.xlsx", await xlsxOf(Object.entries(sheets).map(([name, rows]) => ({ name, rows }))));
    const { rows, stderr } = esbeltez(
      "tabla",
      "MARCO_DESPLAZAMIENTOS",
      "frame.xlsx",
      "frame.xlsx",
      "frame.xlsx",
      "orden=1",
    );
    expect(stderr).toBe("");
    expect(Number(rows[1].ux)).toBeNear(0.002, 1e-9);
  });

  test("a reader that stops early is no failure", () => {
    save("long.csv", csvOf([HEADER, ...Array(3000).fill(column("C"))]));
    const line = '"$0" "$1" tabla COLUMNAS long.csv ACI-318-19 SI | head -n 1';
    const { stderr, stdout } = spawnSync("sh", ["-c", line, process.execPath, COMMAND], {
      cwd: folder,
      encoding: "utf8",
    });
    expect([stderr, stdout.slice(0, 5)]).toEqual(["", "id,k,"]);
  });
});

describe("importar", () => {
  const importar = (target, ...args) => esbeltez("importar", target, "model.xlsx", ...args);

  test("its table goes straight into COLUMNAS, in any units", () => {
    const steel = "--rec 60 --nb 3 --nh 4 --n 8 --barra 20mm --fy 420".split(" ");
    const imported = importar("columnas", "SI", "--betad", "0.6", "--arriostrado", "--caso", "U1", ...steel);
    expect(imported.status).toBe(0);
    expect(imported.stderr).toContain("Skipped: Rows of modes: 3.");
    const { rows } = withInput(imported.stdout, "tabla", "COLUMNAS", "-", "ACI-318-19", "MKS");
    expect(rows.map(({ id, estado }) => `${id} ${estado}`)).toEqual(["N1 C1 cumple", "N1 C2 cumple"]);
    expect(Number(rows[0].Mc)).toBeNear(40 / 9.80665, 1e-9);
  });

  test("sway: Mc = |−17 + 90/(1 − 0.2)|, with the index in X", () => {
    const sway = "--indice 0.2 --indice 0.1 --gravedad D --gravedad L --caso U2 --propiedad C30x50".split(
      " ",
    );
    const imported = importar("columnas", "SI", "--betad", "0.6", ...sway);
    expect(imported.status).toBe(1); // The section lacks its steel.
    const [row] = withInput(imported.stdout, "tabla", "COLUMNAS", "-", ...SETTINGS).rows;
    expect(Number(row.Mc)).toBeNear(95.5, 1e-9);
  });

  test("storeys: 250·0.004/20", () => {
    const imported = importar("entrepisos", "US", "--peso", "D+L");
    const { status, rows } = withInput(imported.stdout, "tabla", "ENTREPISOS", "-", "ACI-318-19");
    expect([imported.status, status, rows[1].id]).toEqual([0, 0, "N1 SX X"]);
    expect(Number(rows[1].indice)).toBeNear(0.05, 1e-9);
  });
});

test.each([
  ["tabla", /The function is missing/],
  ["tabla NADA", /no function "NADA"/],
  ["tabla COLUMNAS a.csv", /Arguments are missing: COLUMNAS\(tabla, norma, unidades/],
  ["tabla DELTA_S 1 2", /takes 1 arguments/],
  ["tabla COLUMNAS nada.csv ACI-318-19 SI", /^nada\.csv: there is no such file/],
  ["tabla COLUMNAS . ACI-318-19 SI", /cannot be read \(EISDIR\)/],
  ["tabla COLUMNAS empty.csv ACI-318-19 SI", /holds no data/],
  ["tabla COLUMNAS two.xlsx ACI-318-19 SI", /say which sheet is tabla.*A, B #2/],
  ["tabla COLUMNAS two.xlsx#C ACI-318-19 SI", /no sheet "C". It has: A, B #2/],
  ["tabla COLUMNAS a.csv ACI-99 SI --idioma es", /^norma = "ACI-99" no es válido/],
  ["tabla COLUMNAS a.csv ACI-318-19 SI --puerto 1", /does not take --puerto/],
  ["importar columnas model.xlsx SI --betad 0.6", /--arriostrado, or --indice/],
  ["importar columnas model.xlsx SI --arriostrado", /^betad is missing/],
  ["importar columnas model.xlsx SI --arriostrado --betad 0.6 --gravedad D", /--gravedad goes with --indice/],
  ["importar entrepisos model.xlsx SI --peso X", /"X" was not exported/],
  ["importar entrepisos a.csv SI", /no ETABS or SAP2000 results/],
  ["tablas", /no command "tablas"/],
  ["--puerto", /needs a value/],
  ["--puerto 70000", /not a number from 0 to 65535/],
])("esbeltez %s: status 2, one line and no output", (line, message) => {
  const { status, stdout, stderr } = esbeltez(...line.split(" "));
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(message);
  expect(stderr.trim().split("\n")).toHaveLength(1);
});

test("help, version and the list of functions", () => {
  expect(esbeltez("-h")).toMatchObject({ status: 0, stdout: expect.stringMatching(/^Usage:/) });
  expect(esbeltez("--version").stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
  expect(esbeltez("funciones").stdout).toContain("ENTREPISOS(tabla, norma, [opciones])");
});
