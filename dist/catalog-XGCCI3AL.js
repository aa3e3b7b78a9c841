import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import {
  hazardRules,
  ruleTexts
} from "./chunk-T3EH3XTF.js";
import "./chunk-RULWQADY.js";
import "./chunk-3KEANTJ2.js";
import "./chunk-ZGHNSVHA.js";
export {
  hazardRules,
  ruleTexts
};
