import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import {
  review
} from "./chunk-V5U6QXDF.js";
import "./chunk-XPSGKKU6.js";
import "./chunk-DWB2G2RK.js";
import "./chunk-B2MV424Z.js";
import "./chunk-3GIG3WN2.js";
import "./chunk-GP6HBMMI.js";
import "./chunk-ZGG2I4FW.js";
import "./chunk-HFNB2UEI.js";
import "./chunk-3KEANTJ2.js";
import "./chunk-ZGHNSVHA.js";
export {
  review
};
