import { parseArgs } from "node:util";
import { choose, executeModes, failOnLevels } from "../review/choice.js";
import { messageOf, UsageError } from "../review/errors.js";
import type { FixSelection } from "../review/fix/apply.js";
import type { FailOn } from "../review/gate.js";
import type { ReviewOptions } from "../review/options.js";

export const usage = `Reviews the inline assembly and Yul of the Solidity project in the current folder.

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

const formats = ["text", "json", "sarif", "markdown"] as const;

export interface ReviewCommand {
  readonly kind: "review";
  readonly format: (typeof formats)[number];
  readonly failOn: FailOn;
  readonly all: boolean;
  readonly fix?: FixSelection;
  readonly options: ReviewOptions;
}

export type Command =
  ReviewCommand | { readonly kind: "explain"; readonly rule?: string } | { readonly kind: "help" | "version" };

const flags = {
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
  version: { type: "boolean", short: "v" },
} as const;

function parse(args: string[]): ReturnType<typeof parseArgs<{ options: typeof flags; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options: flags, allowPositionals: true });
  } catch (error) {
    // After its first sentence, Node's message is about its own syntax for odd arguments.
    throw new UsageError(`${messageOf(error).replace(/\.\s[^]*/, "")}. \`yulguard --help\` lists the options.`);
  }
}

export function parseCommand(args: string[]): Command {
  const { values, positionals } = parse(args);
  if (values.help || positionals.join() === "help") return { kind: "help" };
  if (values.version) return { kind: "version" };
  if (positionals[0] === "explain") {
    if (positionals.length > 2) throw new UsageError("`yulguard explain` takes one rule.");
    return { kind: "explain", rule: positionals[1] };
  }
  for (const flag of ["base", "solc"] as const) {
    if (values[flag]?.trim() === "") throw new UsageError(`--${flag} needs a value.`);
  }
  const rules = values["fix-rule"] ?? [];
  return {
    kind: "review",
    format: choose("--format", values.format, formats),
    failOn: choose("--fail-on", values["fail-on"], failOnLevels),
    all: values.all,
    fix: values.fix || rules.length > 0 ? { alarms: values.fix, rules } : undefined,
    options: {
      paths: positionals.length > 0 ? positionals : undefined,
      base: values.base,
      execute: choose("--execute", values.execute, executeModes),
      solc: values.solc,
      ir: !values["no-ir"],
      cache: !values["no-cache"],
      offline: values.offline,
    },
  };
}
