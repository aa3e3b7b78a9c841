import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import {
  formatSarif
} from "./chunk-EVMI4IJ6.js";
import "./chunk-43WU6PLD.js";
import "./chunk-U3DDCJBK.js";
import "./chunk-BYMAZ7BF.js";
import "./chunk-CWWRWIWB.js";
import "./chunk-BE3V5Q7E.js";
import "./chunk-T3EH3XTF.js";
import "./chunk-RULWQADY.js";
import "./chunk-3KEANTJ2.js";
import "./chunk-ZGHNSVHA.js";
export {
  formatSarif
};
