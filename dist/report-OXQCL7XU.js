import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import {
  formatMarkdown
} from "./chunk-D6HFUUYK.js";
import "./chunk-ZFWKA3OM.js";
import "./chunk-ZPN2AQKP.js";
import "./chunk-MLUTKHFC.js";
import "./chunk-BE3V5Q7E.js";
import "./chunk-DWB2G2RK.js";
import "./chunk-W2SIZNHO.js";
import "./chunk-2KSWLGEC.js";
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
  formatMarkdown
};
