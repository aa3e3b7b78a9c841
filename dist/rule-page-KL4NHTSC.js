import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import {
  ruleList,
  rulePage,
  rulePages
} from "./chunk-LZLRXEZH.js";
import "./chunk-MLUTKHFC.js";
import "./chunk-BE3V5Q7E.js";
import "./chunk-ZGHNSVHA.js";
export {
  ruleList,
  rulePage,
  rulePages
};
