import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import {
  editBytes
} from "./chunk-QRHYQAJF.js";
import {
  placesOf,
  review
} from "./chunk-ODIG5YCV.js";
import "./chunk-XRGEGCSO.js";
import {
  decodeText
} from "./chunk-GDCER55H.js";
import "./chunk-WRRCZXAU.js";
import "./chunk-3GIG3WN2.js";
import "./chunk-UJJDM72L.js";
import {
  groupBy
} from "./chunk-DWB2G2RK.js";
import {
  UsageError,
  messageOf
} from "./chunk-GP6HBMMI.js";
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

// src/review/fix/apply.ts
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
var maxPasses = 20;
async function reviewAndFix(options, { alarms, rules }) {
  const { workspace, root } = placesOf(options);
  const fixesFor = (finding) => finding.new && (rules.includes(finding.rule) || alarms && finding.severity !== "notice");
  const applied = [];
  const refusals = /* @__PURE__ */ new Map();
  for (let pass = 0; ; pass++) {
    const report = await review({ ...options, fixesFor });
    const fixable = report.findings.filter(({ fix, file }) => fix && !refusals.has(file) && pass < maxPasses);
    const known = applied.length;
    for (const [file, findings] of groupBy(onePerBlock(fixable, report), (finding) => finding.file)) {
      const refusal = applyTo(join(workspace, root, file), findings);
      if (refusal === void 0) applied.push(...findings);
      else refusals.set(file, `${file} was not fixed: ${refusal}`);
    }
    if (applied.length === known)
      return { ...report, notes: [...report.notes, ...notesOn(applied), ...refusals.values()] };
  }
}
function onePerBlock(findings, { blocks }) {
  const byFile = groupBy(blocks, ({ file }) => file);
  const byBlock = groupBy(
    findings,
    ({ file, line }) => byFile.get(file)?.find((block) => block.line <= line && line <= block.endLine) ?? file
  );
  return [...byBlock.values()].flatMap((group) => group.slice(0, 1));
}
function applyTo(path, findings) {
  try {
    const bytes = readFileSync(path);
    const lines = decodeText(bytes).split("\n");
    if (!findings.every(({ line, excerpt }) => lines[line - 1]?.startsWith(excerpt[0] ?? ""))) {
      return "it changed during the review.";
    }
    const edited = editBytes(
      bytes,
      findings.flatMap(({ fix }) => fix?.edits ?? [])
    );
    if (edited === void 0) return "some of its bytes are not valid in its encoding, and would be lost.";
    writeFileSync(path, edited);
    return void 0;
  } catch (error) {
    throw new UsageError(`${path} could not be fixed: ${messageOf(error)}`);
  }
}
function notesOn(applied) {
  if (applied.length === 0) return ["No fix was applied."];
  return [...groupBy(applied, ({ file }) => file)].map(([file, findings]) => {
    const rules = [...groupBy(findings, ({ rule }) => rule)].map(([rule, { length }]) => `${length} \xD7 \`${rule}\``);
    return `Fixed in ${file}: ${rules.join(", ")}.`;
  });
}
export {
  reviewAndFix
};
