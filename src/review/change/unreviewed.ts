import type { Diagnostic } from "../../findings/diagnostic.js";
import type { Omission } from "../../project/model.js";
import { isScriptName, isSourceName, isTestName } from "../../project/names.js";
import { outlineOf } from "../../project/outline/outline.js";
import { decodeText, SourceText } from "../../project/text.js";
import { isFile, isWithin, orElse, relative } from "../../project/tree.js";
import { notReviewed } from "../../rules/review/not-reviewed.js";
import type { Unit } from "../check/unit.js";
import { diagnosticOf } from "../diagnostic.js";
import type { Assessment } from "../policy/assess.js";
import type { Config } from "../policy/config.js";
import type { Snapshot } from "../snapshot.js";
import type { Places } from "../workspace.js";
import type { Base } from "./base.js";

/** A changed file that holds assembly and that the review leaves out. */
export interface Unreviewed {
  readonly diagnostic: Diagnostic;
  readonly source: SourceText;
}

const toExclude = "To accept it unread, add it to `exclude` in yulguard.json.";

const reasons: Readonly<Record<Omission | "sparse", { why: string; help?: string }>> = {
  dependency: { why: "it lies where the project keeps its dependencies" },
  stray: { why: "it lies in none of the source folders that the configuration spells out" },
  skipped: { why: "the configuration skips it" },
  test: { why: "it lies among the tests or scripts, although a source imports it" },
  template: {
    why: "it is a preprocessor's template, and not yet code",
    help: `To review its output, generate that before the review. ${toExclude}`,
  },
  zksolc: { why: "zksolc builds it, in a dialect that is not the EVM's", help: toExclude },
  sparse: {
    why: "it lies outside the sparse checkout",
    help: `To review it, add its folder to the sparse checkout. ${toExclude}`,
  },
};

/** `units` are those of all the head's targets. */
export function unreviewedFiles(
  head: Snapshot,
  units: readonly Unit[],
  base: Base,
  { root, paths = [root] }: Places,
  config: Config,
): Unreviewed[] {
  const severity = config.rules[notReviewed.id] ?? notReviewed.severity;
  if (severity === "off") return [];
  const settled = new Set([...units.map(({ file }) => file.path), ...base.untracked]);
  const isWanted = (path: string): boolean =>
    isSourceName(path) &&
    !settled.has(path) &&
    paths.some((part) => isWithin(part, path)) &&
    !base.submodules.some((folder) => isWithin(folder, path)) &&
    !config.excludes(path);
  const isImported = (path: string): boolean => units.some(({ closure }) => closure.files.some((f) => f.path === path));

  const report = (path: string, content: Uint8Array | undefined, reason: keyof typeof reasons): Unreviewed[] => {
    const source = new SourceText(content ? decodeText(content) : "");
    const place = content ? firstAssembly(path, source) : { start: 0, end: 0 };
    if (place === undefined) return [];
    const { why, help = notReviewed.help } = reasons[reason];
    const message = `This file changed and ${content ? "holds" : "may hold"} assembly, but was not reviewed: ${why}.`;
    const span = { source: path, start: place.start, end: place.end };
    return [{ source, diagnostic: { ...diagnosticOf(notReviewed, span, message), severity, help } }];
  };

  const onDisk = [...new Set([...base.files.keys(), ...base.unknown])]
    .filter((path) => isWanted(path) && isFile(head.tree, path))
    .flatMap((path) => {
      const [content, before] = [orElse(undefined, () => head.tree.read(path)), base.files.get(path)];
      if (content && before && decodeText(content) === decodeText(before)) return [];
      const reason = head.whyOmitted(path);
      return reason === "test" && !isImported(path) ? [] : report(path, content, reason);
    });
  const offDisk = [...base.absent]
    .filter(([path]) => isWanted(path) && !isTestName(relative(root, path)) && !isScriptName(relative(root, path)))
    .flatMap(([path, content]) => report(path, content, "sparse"));
  return [...onDisk, ...offDisk];
}

export function withUnreviewed(side: Assessment, unreviewed: readonly Unreviewed[]): Assessment {
  const sources = new Map(unreviewed.map(({ diagnostic, source }) => [diagnostic.span.source, source]));
  return {
    ...side,
    shown: [...side.shown, ...unreviewed.map(({ diagnostic }) => diagnostic)],
    source: (path) => sources.get(path) ?? side.source(path),
  };
}

function firstAssembly(path: string, source: SourceText): { start: number; end: number } | undefined {
  const { code } = outlineOf(source);
  return /\.yul$/i.test(path) ? code[0] : code.find(({ text }) => text === "assembly");
}
