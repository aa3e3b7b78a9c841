import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import {
  formatMarkdown
} from "./chunk-K2FK4ESN.js";
import "./chunk-BYMAZ7BF.js";
import "./chunk-PJMM3ACT.js";
import "./chunk-BE3V5Q7E.js";
import "./chunk-DWB2G2RK.js";
import "./chunk-W2SIZNHO.js";
import "./chunk-YPVVPZQZ.js";
import "./chunk-HFNB2UEI.js";
import "./chunk-3KEANTJ2.js";
import "./chunk-ZGHNSVHA.js";
export {
  formatMarkdown
};
