import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import {
  formatText
} from "./chunk-JKJLEUQD.js";
import "./chunk-ZFWKA3OM.js";
import "./chunk-ZPN2AQKP.js";
import "./chunk-BE3V5Q7E.js";
import "./chunk-W2SIZNHO.js";
import "./chunk-ZGHNSVHA.js";
export {
  formatText
};
