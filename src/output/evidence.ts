import type { Behaviour, Evidence, Finding, Precondition } from "../review/report.js";
import { clip, oneLine, visible } from "./plain.js";
import { count } from "./summary.js";

// The wording that every format shares for what was run or proved. It is plain text, with code between backticks.

/** For all the calls of one example. */
const maxCallsLength = 3000;
const maxUnreached = 10;

export const evidenceText: Readonly<Record<Evidence, string>> = {
  executed: "seen on an EVM",
  path: "shown from the code, and not run",
  suspected: "suspected, without inputs that show it",
};

/** Solidity statements to paste into a test, one a line. */
export function statements(calls: readonly string[]): string[] {
  const lines: string[] = [];
  let room = maxCallsLength;
  for (const call of calls) {
    const line = visible(call.trim());
    if (line.length > room) return [...lines, clip(line, Math.max(room, 80)), "// The JSON report has the rest."];
    lines.push(line.startsWith("//") || line.endsWith(";") ? line : `${line};`);
    room -= line.length + 1;
  }
  return lines;
}

/** A finding's reproduction and fix, for a format that has only lines of text. */
export function adviceLines({ reproduction, help, fix }: Finding): string[] {
  return [
    ...(reproduction
      ? ["Reproduce:", ...statements(reproduction.calls).map((line) => `    ${line}`), oneLine(reproduction.observed)]
      : []),
    ...(help ? [`Fix: ${help}`] : []),
    ...(fix ? [`Fix, compiled and reviewed: ${fix.description}`] : []),
  ];
}

/** Such as "safe if `at < data.length`; all 4 calls meet this". */
export function preconditionText({ condition, calls, met }: Precondition): string {
  return `safe if ${condition}; ${callersText(calls, met)}`;
}

function callersText(calls: number, met: number): string {
  if (calls === 0) return "nothing in the project calls it";
  if (calls === 1) return met === 1 ? "its one call meets this" : "its one call is not proved to meet this";
  if (met === calls) return `${calls === 2 ? "both" : `all ${calls}`} calls meet this`;
  return `${met} of ${calls} calls ${met === 1 ? "is" : "are"} proved to meet this`;
}

/** Such as "same on 200 inputs; gas 310 → 24 (-92%); no input reached line 17". */
export function resultText({ result, reason, inputs = 0, gas, unreached = [] }: Behaviour): string {
  if (result === "differs") return "behaves differently";
  if (result === "not-run") return reason === undefined ? "not run" : `not run: ${reason}`;
  return [`same on ${count(inputs, "input")}`, gas && gasText(gas), unreached.length > 0 && unreachedText(unreached)]
    .filter(Boolean)
    .join("; ");
}

function gasText({ base, head }: NonNullable<Behaviour["gas"]>): string {
  if (base === head) return `gas unchanged at ${base}`;
  const percent = base > 0 ? Math.round((100 * (head - base)) / base) : 0;
  return `gas ${base} → ${head}${percent === 0 ? "" : ` (${percent > 0 ? "+" : ""}${percent}%)`}`;
}

function unreachedText(lines: readonly number[]): string {
  const more = lines.length > maxUnreached ? ` and ${lines.length - maxUnreached} more` : "";
  return `no input reached ${lines.length === 1 ? "line" : "lines"} ${lines.slice(0, maxUnreached).join(", ")}${more}`;
}
