import type { View } from "../view";
import { ImportView } from "./ImportView";

export const IMPORT_VIEWS: readonly View[] = [
  { id: "import", title: { es: "Importar", en: "Import" }, Component: ImportView },
];
