import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import {
  review
} from "./chunk-ODIG5YCV.js";
import "./chunk-XRGEGCSO.js";
import "./chunk-GDCER55H.js";
import "./chunk-WRRCZXAU.js";
import "./chunk-3GIG3WN2.js";
import "./chunk-UJJDM72L.js";
import "./chunk-DWB2G2RK.js";
import "./chunk-GP6HBMMI.js";
import "./chunk-MA3MD5WV.js";
import "./chunk-B2MV424Z.js";
import "./chunk-ZGG2I4FW.js";
import "./chunk-VTWP5SFO.js";
import "./chunk-WUH5JM7X.js";
import "./chunk-2Z7B2535.js";
import "./chunk-4KTTVPEB.js";
import "./chunk-BZ3W3Y3B.js";
import "./chunk-RYGUTM7R.js";
import "./chunk-ZGHNSVHA.js";
export {
  review
};
