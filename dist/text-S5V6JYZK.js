import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import {
  formatText
} from "./chunk-MLSK7I46.js";
import "./chunk-V6QDHGL3.js";
import "./chunk-BE3V5Q7E.js";
import "./chunk-GNEVVJU7.js";
import "./chunk-ZGHNSVHA.js";
export {
  formatText
};
