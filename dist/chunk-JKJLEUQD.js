import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import {
  excerptLines
} from "./chunk-ZFWKA3OM.js";
import {
  count,
  evidenceText,
  groups,
  missingBase,
  placeName,
  preconditionText,
  resultText,
  scope,
  statements,
  tally,
  verdict,
  withoutDifferences
} from "./chunk-ZPN2AQKP.js";
import {
  oneLine,
  visible,
  withoutCommands
} from "./chunk-BE3V5Q7E.js";
import {
  __commonJS,
  __toESM
} from "./chunk-ZGHNSVHA.js";

// node_modules/picocolors/picocolors.js
var require_picocolors = __commonJS({
  "node_modules/picocolors/picocolors.js"(exports, module) {
    var p = process || {};
    var argv = p.argv || [];
    var env = p.env || {};
    var isColorSupported = !(!!env.NO_COLOR || argv.includes("--no-color")) && (!!env.FORCE_COLOR || argv.includes("--color") || p.platform === "win32" || (p.stdout || {}).isTTY && env.TERM !== "dumb" || !!env.CI);
    var formatter = (open, close, replace = open) => (input) => {
      let string = "" + input, index = string.indexOf(close, open.length);
      return ~index ? open + replaceClose(string, close, replace, index) + close : open + string + close;
    };
    var replaceClose = (string, close, replace, index) => {
      let result = "", cursor = 0;
      do {
        result += string.substring(cursor, index) + replace;
        cursor = index + close.length;
        index = string.indexOf(close, cursor);
      } while (~index);
      return result + string.substring(cursor);
    };
    var createColors = (enabled = isColorSupported) => {
      let f = enabled ? formatter : () => String;
      return {
        isColorSupported: enabled,
        reset: f("\x1B[0m", "\x1B[0m"),
        bold: f("\x1B[1m", "\x1B[22m", "\x1B[22m\x1B[1m"),
        dim: f("\x1B[2m", "\x1B[22m", "\x1B[22m\x1B[2m"),
        italic: f("\x1B[3m", "\x1B[23m"),
        underline: f("\x1B[4m", "\x1B[24m"),
        inverse: f("\x1B[7m", "\x1B[27m"),
        hidden: f("\x1B[8m", "\x1B[28m"),
        strikethrough: f("\x1B[9m", "\x1B[29m"),
        black: f("\x1B[30m", "\x1B[39m"),
        red: f("\x1B[31m", "\x1B[39m"),
        green: f("\x1B[32m", "\x1B[39m"),
        yellow: f("\x1B[33m", "\x1B[39m"),
        blue: f("\x1B[34m", "\x1B[39m"),
        magenta: f("\x1B[35m", "\x1B[39m"),
        cyan: f("\x1B[36m", "\x1B[39m"),
        white: f("\x1B[37m", "\x1B[39m"),
        gray: f("\x1B[90m", "\x1B[39m"),
        bgBlack: f("\x1B[40m", "\x1B[49m"),
        bgRed: f("\x1B[41m", "\x1B[49m"),
        bgGreen: f("\x1B[42m", "\x1B[49m"),
        bgYellow: f("\x1B[43m", "\x1B[49m"),
        bgBlue: f("\x1B[44m", "\x1B[49m"),
        bgMagenta: f("\x1B[45m", "\x1B[49m"),
        bgCyan: f("\x1B[46m", "\x1B[49m"),
        bgWhite: f("\x1B[47m", "\x1B[49m"),
        blackBright: f("\x1B[90m", "\x1B[39m"),
        redBright: f("\x1B[91m", "\x1B[39m"),
        greenBright: f("\x1B[92m", "\x1B[39m"),
        yellowBright: f("\x1B[93m", "\x1B[39m"),
        blueBright: f("\x1B[94m", "\x1B[39m"),
        magentaBright: f("\x1B[95m", "\x1B[39m"),
        cyanBright: f("\x1B[96m", "\x1B[39m"),
        whiteBright: f("\x1B[97m", "\x1B[39m"),
        bgBlackBright: f("\x1B[100m", "\x1B[49m"),
        bgRedBright: f("\x1B[101m", "\x1B[49m"),
        bgGreenBright: f("\x1B[102m", "\x1B[49m"),
        bgYellowBright: f("\x1B[103m", "\x1B[49m"),
        bgBlueBright: f("\x1B[104m", "\x1B[49m"),
        bgMagentaBright: f("\x1B[105m", "\x1B[49m"),
        bgCyanBright: f("\x1B[106m", "\x1B[49m"),
        bgWhiteBright: f("\x1B[107m", "\x1B[49m")
      };
    };
    module.exports = createColors();
    module.exports.createColors = createColors;
  }
});

// src/output/text.ts
var import_picocolors = __toESM(require_picocolors(), 1);
var severityColour = { error: "red", warning: "yellow", notice: "cyan" };
var statusColour = { passed: "green", failed: "red", incomplete: "red" };
var briefLimit = 20;
function placed(place) {
  return `${visible(placeName(place)) || "yulguard"}:`;
}
function headline(finding, colours) {
  const severity = colours[severityColour[finding.severity]](`${finding.severity}:`);
  const rule = colours.dim(`[${visible(finding.rule)}]`);
  return `${colours.bold(`${placed(finding)} ${severity}`)} ${oneLine(finding.message)} ${rule}`;
}
function diagnostic(finding, colours) {
  const lines = excerptLines(finding);
  const width = String(lines.at(-1)?.number ?? 0).length + 1;
  const gutter = (label, mark) => colours.blue(`${label.padStart(width)} ${mark}`);
  const remark = (label, text) => text ? [`${gutter("", "=")} ${colours.bold(`${label}:`)} ${oneLine(text)}`] : [];
  const { evidence, reproduction, fix } = finding;
  return [
    headline(finding, colours),
    ...lines.flatMap(({ number, text, underline }) => [
      `${gutter(String(number), "|")} ${text}`.trimEnd(),
      ...underline ? [`${gutter("", "|")} ${colours[severityColour[finding.severity]](underline)}`] : []
    ]),
    ...finding.related.map((note) => `${gutter("", "=")} note: ${placed(note)} ${oneLine(note.message)}`),
    ...remark("evidence", evidence && evidenceText[evidence] + (reproduction ? ", with these calls:" : "")),
    ...statements(reproduction?.calls ?? []).map((line) => `${" ".repeat(width + 5)}${line}`),
    ...remark("observed", reproduction?.observed),
    ...remark("help", finding.help),
    ...remark("--fix", fix?.description)
  ];
}
function compared(behaviour) {
  const { file, line, example } = behaviour;
  const outcomes = example ? [`base: ${oneLine(example.base)}`, `head: ${oneLine(example.head)}`] : [];
  return [
    `${placed({ file, line })} ${oneLine(`${behaviour.function}: ${resultText(behaviour)}`)}`,
    ...[...statements(example?.calls ?? []), ...outcomes].map((text) => `    ${text}`)
  ];
}
function precondition(block) {
  return block.requires ? [`${placed(block)} ${oneLine(preconditionText(block.requires))}`] : [];
}
function unchecked(problem, colours) {
  const [first = "", ...rest] = problem.message.trimEnd().split(/\r?\n/).map(visible);
  const colour = problem.new === false ? colours.yellow : colours.red;
  const label = colours.bold(`${placed(problem)} ${colour("not checked:")}`);
  return [`${label} ${first}`, ...rest.map((line) => `    ${line}`)];
}
function formatText(report, { failOn, colour, all }) {
  const colours = import_picocolors.default.createColors(colour);
  const { urgent, notices, existing, existingNotices, fixed, lostProofs, addedSuppressions, configChanges, ...rest } = groups(report);
  const { problems, existingProblems, conditional, differing, notDiffering } = rest;
  const { status, headline: outcome } = verdict(report, failOn);
  const titled = (title, lines) => lines.length > 0 ? [colours.bold(`${title} (${lines.length})`), ...lines] : [];
  const abridged = (title, noun, items, entry, kept = 0) => {
    if (items.length === 0) return [];
    const shown = all ? items : items.slice(0, kept + briefLimit);
    const left = items.length - shown.length;
    const more = left > 0 ? [colours.dim(`${count(left, `more ${noun}`)}: --all lists them.`)] : [];
    return [colours.bold(`${title} (${items.length})`), ...shown.flatMap(entry), ...more];
  };
  const brief = (title, findings) => abridged(title, "finding", findings, (finding) => [headline(finding, colours)]);
  const notes = [missingBase(report) ?? [], report.notes].flat();
  const verdictLine = colours.bold(colours[statusColour[status]](`${outcome}.`));
  const opening = [
    verdictLine,
    `${colours.bold(`${tally(report.blocks)}.`)} ${oneLine(scope(report))}`,
    ...notes.map((note) => `note: ${oneLine(note)}`)
  ];
  const details = [
    ...withoutDifferences(urgent).map((finding) => diagnostic(finding, colours)),
    abridged("Behaviour against the base", "function", [...differing, ...notDiffering], compared, differing.length),
    brief("Notices", withoutDifferences(notices)),
    brief("Existing findings", existing),
    brief("Existing notices", existingNotices),
    brief("Fixed", fixed),
    titled(
      "No longer proved",
      lostProofs.map((block) => `${placed(block)} ${oneLine([block.memory, block.reason ?? []].flat().join(": "))}`)
    ),
    abridged("Safe under a precondition", "block", conditional, precondition),
    titled(
      "Suppressions added",
      addedSuppressions.map((added) => `${placed(added)} ${oneLine(`${added.rules.join(", ")} -- ${added.reason}`)}`)
    ),
    titled("Configuration changes", configChanges.map(oneLine)),
    abridged("Existing problems, which do not block", "problem", existingProblems, (each) => unchecked(each, colours)),
    problems.flatMap((problem) => unchecked(problem, colours))
  ].filter((lines) => lines.length > 0);
  const paragraphs = details.length > 0 ? [opening, ...details, [verdictLine]] : [opening];
  return withoutCommands(paragraphs.map((lines) => `${lines.join("\n")}
`).join("\n"));
}

export {
  formatText
};
