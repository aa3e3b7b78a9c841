import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import {
  hazardRules,
  ruleTexts
} from "./chunk-2KSWLGEC.js";
import "./chunk-EZKVDZT2.js";
import "./chunk-VNJN2NQ2.js";
import "./chunk-VTWP5SFO.js";
import "./chunk-WUH5JM7X.js";
import "./chunk-2Z7B2535.js";
import "./chunk-4KTTVPEB.js";
import "./chunk-BZ3W3Y3B.js";
import "./chunk-RYGUTM7R.js";
import "./chunk-ZGHNSVHA.js";
export {
  hazardRules,
  ruleTexts
};
