import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import {
  review
} from "./chunk-DSPNK3RJ.js";
import "./chunk-53VMBDFT.js";
import "./chunk-DWB2G2RK.js";
import "./chunk-B2MV424Z.js";
import "./chunk-3GIG3WN2.js";
import "./chunk-GP6HBMMI.js";
import "./chunk-ZGG2I4FW.js";
import "./chunk-RULWQADY.js";
import "./chunk-3KEANTJ2.js";
import "./chunk-ZGHNSVHA.js";
export {
  review
};
