import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { LANGUAGES } from "../functions/language";
import { reference, REFERENCE_FILES } from "./reference";

for (const language of LANGUAGES)
  writeFileSync(join(__dirname, "..", REFERENCE_FILES[language]), reference(language));
