#!/usr/bin/env node
import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import {
  choose,
  executeModes,
  failOnLevels,
  tuneForShortRun
} from "./chunk-GB5C7E3Z.js";
import {
  version
} from "./chunk-CWWRWIWB.js";
import {
  clip,
  forLog,
  oneLine,
  withoutCommands
} from "./chunk-BE3V5Q7E.js";
import {
  UsageError,
  messageOf
} from "./chunk-GP6HBMMI.js";
import {
  exitCode
} from "./chunk-W2SIZNHO.js";
import "./chunk-ZGHNSVHA.js";

// src/cli/arguments.ts
import { parseArgs } from "node:util";
var usage = `Reviews the inline assembly and Yul of the Solidity project in the current folder.

Usage:
  yulguard [options] [paths...]   .sol and .yul files or folders; default: the project's own sources
  yulguard explain [rule]         print a rule's page, or list the rules

Options:
  --format <text|json|sarif|markdown>   default: text
  --base <git ref>                      mark as new only what that commit did not have
  --fail-on <error|warning|never>       default: error; with --base only new findings count
  --execute <auto|all|none>             run code on an EVM; auto: errors, and with --base what changed
  --fix                                 apply the fixes of errors and warnings, then report what is left
  --fix-rule <id>                       apply that rule's fixes, notices too; may be repeated
  --solc <version|path>                 the compiler: a version, a soljson.js or a binary
  --all                                 in text, list every notice and existing finding
  --no-ir                               skip the compiler's Yul IR
  --no-cache                            neither read nor write cached results
  --offline                             download no compiler
  -h, --help
  -v, --version

Exit codes: 0 passed, 1 blocking findings, 2 some code could not be checked or wrong usage.
Environment: YULGUARD_CACHE, YULGUARD_OFFLINE, YULGUARD_SOLC_MIRROR, YULGUARD_COMPILE_TIMEOUT, NO_COLOR, FORCE_COLOR.
`;
var formats = ["text", "json", "sarif", "markdown"];
var flags = {
  format: { type: "string", default: "text" },
  base: { type: "string" },
  "fail-on": { type: "string", default: "error" },
  execute: { type: "string", default: "auto" },
  fix: { type: "boolean", default: false },
  "fix-rule": { type: "string", multiple: true },
  solc: { type: "string" },
  all: { type: "boolean", default: false },
  "no-ir": { type: "boolean", default: false },
  "no-cache": { type: "boolean", default: false },
  offline: { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" }
};
function parse(args) {
  try {
    return parseArgs({ args, options: flags, allowPositionals: true });
  } catch (error) {
    throw new UsageError(`${messageOf(error).replace(/\.\s[^]*/, "")}. \`yulguard --help\` lists the options.`);
  }
}
function parseCommand(args) {
  const { values, positionals } = parse(args);
  if (values.help || positionals.join() === "help") return { kind: "help" };
  if (values.version) return { kind: "version" };
  if (positionals[0] === "explain") {
    if (positionals.length > 2) throw new UsageError("`yulguard explain` takes one rule.");
    return { kind: "explain", rule: positionals[1] };
  }
  for (const flag of ["base", "solc"]) {
    if (values[flag]?.trim() === "") throw new UsageError(`--${flag} needs a value.`);
  }
  const rules = values["fix-rule"] ?? [];
  return {
    kind: "review",
    format: choose("--format", values.format, formats),
    failOn: choose("--fail-on", values["fail-on"], failOnLevels),
    all: values.all,
    fix: values.fix || rules.length > 0 ? { alarms: values.fix, rules } : void 0,
    options: {
      paths: positionals.length > 0 ? positionals : void 0,
      base: values.base,
      execute: choose("--execute", values.execute, executeModes),
      solc: values.solc,
      ir: !values["no-ir"],
      cache: !values["no-cache"],
      offline: values.offline
    }
  };
}

// src/cli/terminal.ts
var quietMs = 1e3;
function wantsColour() {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR) return FORCE_COLOR !== "0" && FORCE_COLOR !== "false";
  return process.stdout.isTTY && TERM !== "dumb";
}
async function withProgress(task) {
  const { stderr } = process;
  const clearLine = stderr.isTTY && process.env.TERM !== "dumb" ? "\r\x1B[K" : "";
  let pending;
  let shownAt = performance.now();
  const show = () => {
    if (pending === void 0 || performance.now() - shownAt < quietMs) return;
    const line = withoutCommands(oneLine(pending));
    stderr.write(clearLine ? clearLine + clip(line, (stderr.columns || 80) - 1) : `${line}
`);
    pending = void 0;
    shownAt = performance.now();
  };
  const timer = setInterval(show, quietMs / 4);
  try {
    return await task((step) => {
      pending = step;
      show();
    });
  } finally {
    clearInterval(timer);
    stderr.write(clearLine);
  }
}

// src/cli/commands.ts
async function ruleNamed(id) {
  const { ruleTexts } = await import("./catalog-YURCQSQ4.js");
  const rule = ruleTexts.find((each) => each.id === id.trim().toLowerCase());
  if (rule) return rule;
  const { suggestion } = await import("./suggest-TWIMCSJ3.js");
  const ids = ruleTexts.map((each) => each.id);
  throw new UsageError(`Unknown rule "${id}".${suggestion(id, ids)} \`yulguard explain\` lists the rules.`);
}
async function explain(id) {
  const { ruleList, rulePage } = await import("./rule-page-KL4NHTSC.js");
  return id === void 0 ? ruleList((await import("./catalog-YURCQSQ4.js")).ruleTexts) : rulePage(await ruleNamed(id));
}
async function runReview(options, fix) {
  if (fix === void 0) return (await import("./review-BDWIIPPY.js")).review(options);
  const rules = (await Promise.all(fix.rules.map(ruleNamed))).map(({ id }) => id);
  return (await import("./apply-SVHJ36ZX.js")).reviewAndFix(options, { ...fix, rules });
}
async function format(report, { format: format2, failOn, all }) {
  switch (format2) {
    case "text":
      return (await import("./text-U7LW54UI.js")).formatText(report, { failOn, all, colour: wantsColour() });
    case "json":
      return (await import("./json-DQJMVASC.js")).formatJson(report);
    case "sarif":
      return (await import("./sarif-LRARMI32.js")).formatSarif(report);
    case "markdown":
      return (await import("./report-OXQCL7XU.js")).formatMarkdown(report, { failOn });
  }
}
async function runCommand(args) {
  const command = parseCommand(args);
  switch (command.kind) {
    case "help":
      return { output: usage, status: 0 };
    case "version":
      return { output: `${version}
`, status: 0 };
    case "explain":
      return { output: await explain(command.rule), status: 0 };
    case "review": {
      const report = await withProgress((onProgress) => runReview({ ...command.options, onProgress }, command.fix));
      return { output: await format(report, command), status: exitCode(report, command.failOn) };
    }
  }
}

// src/cli.ts
function fail(error) {
  process.stderr.write(`${forLog(`yulguard: ${messageOf(error)}`)}
`);
  process.exit(2);
}
tuneForShortRun();
process.on("uncaughtException", fail);
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error) => {
    if (error.code !== "EPIPE") fail(error);
  });
}
process.exitCode = 2;
runCommand(process.argv.slice(2)).then(({ output, status }) => {
  process.exitCode = status;
  process.stdout.write(output);
}, fail);
