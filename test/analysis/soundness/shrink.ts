import { examine, type Fault } from "./examine.js";
import { PROBE_BLOCK } from "./subject.js";

/** The ranges of lines whose braces match, the longest first. */
function removable(lines: string[]) {
  const balance = (line: string) => line.split("{").length - line.split("}").length;
  return [...lines.keys()]
    .flatMap((from) => {
      let [depth, to] = [balance(lines[from]!), from + 1];
      while (depth > 0 && to < lines.length) depth += balance(lines[to++]!);
      return depth === 0 && lines[from] && !lines[from]!.startsWith("}") ? [{ from, to }] : [];
    })
    .sort((a, b) => b.to - b.from - (a.to - a.from) || b.from - a.from);
}

/** Takes lines out of a subject for as long as the same call shows the same kind of fault under the same build. */
export async function shrink(source: string, found: Fault, attempts = 150) {
  let [lines, fault] = [withoutUnused(source, found.call.entry).split("\n"), found];
  const faultIn = async (text: string) => {
    const result = await examine(text, [found.build], () => [found.call]).catch(() => undefined);
    return result?.faults.find(({ kind }) => kind === found.kind);
  };
  for (const { from, to } of removable(lines)) {
    const isFirstProbe = lines[from]!.startsWith(PROBE_BLOCK) && isDeclaration(lines[from - 1]!);
    if (!lines[from] || isDeclaration(lines[from]!) || isFirstProbe || attempts-- <= 0) continue;
    // Blank lines keep the other ranges where they are.
    const fewer = lines.map((line, at) => (at >= from && at < to ? "" : line));
    const still = await faultIn(withoutUnused(fewer.join("\n"), found.call.entry));
    if (still) [lines, fault] = [withoutUnused(fewer.join("\n"), found.call.entry).split("\n"), still];
  }
  const shrunk = lines.filter(Boolean).join("\n");
  const confirmed = await faultIn(shrunk);
  return confirmed ? { source: shrunk, fault: confirmed } : { source, fault };
}

const NUMBERED = /^(?:function|modifier) ([a-z]+\d+)\(/;
const isDeclaration = (line: string) =>
  /^(function|modifier|constructor|(abstract )?contract|library|struct|enum|type|using|event|error|pragma)\b/.test(
    line,
  );

/** Blanks the numbered functions that the entry does not name, directly or through others. */
function withoutUnused(source: string, entry: string) {
  const lines = source.split("\n");
  const functions = removable(lines).flatMap(({ from, to }) => {
    const name = NUMBERED.exec(lines[from]!)?.[1];
    return name ? [{ name, from, to }] : [];
  });
  const outside = lines.filter((_, at) => !functions.some(({ from, to }) => at >= from && at < to));
  const namesIn = (part: string[]) => part.join("\n").match(/\b[a-z]+\d+\b/g) ?? [];
  const used = new Set([entry, entry.replace("run", "start"), ...namesIn(outside)]);
  for (const name of used) {
    for (const { from, to } of functions.filter((each) => each.name === name))
      for (const inner of namesIn(lines.slice(from, to))) used.add(inner);
  }
  for (const { name, from, to } of functions) if (!used.has(name)) lines.fill("", from, to);
  return lines.join("\n");
}

export function describeFault({ source, fault: { kind, what, build, call } }: { source: string; fault: Fault }) {
  const words = (call.data.match(/.{1,64}/g) ?? []).map((word) => `0x${word.replace(/^0+(?=.)/, "")}`);
  return `A ${kind} (${build.name}). ${what}.\n${call.entry} was given ${words.join(" ")}\n${source}\n`;
}
