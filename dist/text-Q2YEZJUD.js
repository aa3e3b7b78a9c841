import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import {
  formatText
} from "./chunk-3BZ4OGJ5.js";
import "./chunk-PJMM3ACT.js";
import "./chunk-BE3V5Q7E.js";
import "./chunk-W2SIZNHO.js";
import "./chunk-ZGHNSVHA.js";
export {
  formatText
};
