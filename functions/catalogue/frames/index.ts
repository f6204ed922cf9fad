import type { CellFunction } from "../../boundary/define";
import { MARCO_LONGITUDES, MARCO_MODO, MARCO_PANDEO } from "./buckling";
import { MARCO_COLAPSO, MARCO_CURVA, MARCO_ROTULAS } from "./collapse";
import { MARCO_COLUMNAS } from "./column-forces";
import { MARCO_DESPLAZAMIENTOS, MARCO_DIAGRAMAS, MARCO_FUERZAS, MARCO_REACCIONES } from "./elastic";
import { MARCO_ENVOLVENTE } from "./envelope";
import { DELTA_EXACTO } from "./exact";
import { GENERAR_BARRAS, GENERAR_CARGAS, GENERAR_NUDOS } from "./generator";
import { MARCO_DESPLOMES } from "./lean";
import { STEEL_COLUMN_METHODS } from "./steel-columns";
import { STEEL_FORMULAS } from "./steel-formulas";
import { MARCO_METODOS, MARCO_PDELTA } from "./steel-frames";
import { STEEL_SUBASSEMBLY_METHODS } from "./steel-subassemblies";
import { MARCO_ENTREPISOS } from "./storeys";
import { ESTUDIO_ENVOLVENTES, ESTUDIO_INSEGUROS, ESTUDIO_MARCOS } from "./parametric-study";

export const FRAME_FUNCTIONS: readonly CellFunction[] = [
  MARCO_DESPLAZAMIENTOS,
  MARCO_FUERZAS,
  MARCO_REACCIONES,
  MARCO_DIAGRAMAS,
  MARCO_ENVOLVENTE,
  MARCO_PANDEO,
  MARCO_MODO,
  MARCO_LONGITUDES,
  MARCO_COLAPSO,
  MARCO_ROTULAS,
  MARCO_CURVA,
  MARCO_ENTREPISOS,
  MARCO_COLUMNAS,
  GENERAR_NUDOS,
  GENERAR_BARRAS,
  GENERAR_CARGAS,
  DELTA_EXACTO,
  ESTUDIO_MARCOS,
  ESTUDIO_ENVOLVENTES,
  ESTUDIO_INSEGUROS,
  MARCO_METODOS,
  MARCO_DESPLOMES,
  MARCO_PDELTA,
  ...STEEL_FORMULAS,
  ...STEEL_COLUMN_METHODS,
  ...STEEL_SUBASSEMBLY_METHODS,
];
