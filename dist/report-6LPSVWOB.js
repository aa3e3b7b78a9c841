import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import {
  formatMarkdown
} from "./chunk-BQLNDZQL.js";
import "./chunk-BYMAZ7BF.js";
import "./chunk-V6QDHGL3.js";
import "./chunk-BE3V5Q7E.js";
import "./chunk-DWB2G2RK.js";
import "./chunk-GNEVVJU7.js";
import "./chunk-T3EH3XTF.js";
import "./chunk-RULWQADY.js";
import "./chunk-3KEANTJ2.js";
import "./chunk-ZGHNSVHA.js";
export {
  formatMarkdown
};
