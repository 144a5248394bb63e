// npm run reference

import { writeFileSync } from "node:fs";
import { REFERENCE_PATH, referencePage } from "./page.js";

writeFileSync(REFERENCE_PATH, referencePage());
