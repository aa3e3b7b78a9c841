import { MemberGraph } from "../../execution/source/graph.js";
import { isCallable, membersOf, type Member } from "../../execution/source/members.js";
import { memoize } from "../../project/memoize.js";
import type { Closure, SourceFile } from "../../project/model.js";
import { aliasesOf, headingsOf, lineageOf, wordsOf } from "../../project/outline/names.js";
import { allows } from "../../project/pragma.js";
import type { Unit } from "../check/unit.js";
import { digest } from "../digest.js";

/** A file that imports changed code, and uses none of it. */
export interface Bystander {
  /** Whether more changed than the bodies of functions, so that it may no longer compile. */
  readonly mayBreak: boolean;
  /** What it does use. */
  readonly reached: ReadonlySet<Member>;
}

/** How a file differs from its base. */
interface Edit {
  /** The head's members that the base does not have in this form. */
  readonly changed: readonly Member[];
  readonly removed: readonly Member[];
  readonly isInBodies: boolean;
}

/**
 * Finds, without a compiler, whether a change to a file's imports can change what checking the file gives. It goes by
 * names, and where it cannot tell, the answer is that it can.
 */
export class Impact {
  readonly #edits = memoize((now: SourceFile) => memoize((before: SourceFile) => editOf(now, before)));

  /** Undefined if the change can affect the file. */
  asBystander(head: Unit, base: Unit): Bystander | undefined {
    if (head.file.hash !== base.file.hash || frameOf(head) !== frameOf(base)) return undefined;
    const edits: Edit[] = [];
    for (const [index, now] of head.closure.files.entries()) {
      const before = base.closure.files[index] ?? now;
      if (now.hash === before.hash) continue;
      const edit = this.#edits(now)(before);
      if (edit === undefined) return undefined;
      edits.push(edit);
    }
    const touched = edits.flatMap(({ changed, removed }) => [...changed, ...removed]);
    const lineage = lineageOf(head.file, head.closure.files);
    const isInherited = ({ container }: Member): boolean =>
      container !== undefined && container.kind !== "library" && lineage.has(container.name);
    // What an inherited function calls decides how the file's own functions can be reached.
    if (touched.some(isInherited)) return undefined;

    const graph = new MemberGraph(head.closure);
    const runsInherited = isJudgedWhole(head.file) || [...graph.reach(touched)].some(usesTransientStorage);
    const reached = reachedFrom(head.closure, graph, [
      ...membersOf(head.file),
      ...[...lineage].flatMap((word) => graph.named(word)),
      ...graph.members.filter((member) => isInherited(member) && (runsInherited || member.kind === "data")),
      // An operator is used without its function's name.
      ...graph.named("").filter(({ text }) => text.startsWith("using {")),
    ]);
    const gone = edits.flatMap(({ removed, changed }) =>
      removed.map(({ name }) => name).filter((name) => !changed.some((member) => member.name === name)),
    );
    const isAffected =
      touched.some((member) => reached.has(member)) ||
      [...reached].some(({ uses }) => gone.some((name) => uses.has(name)));
    return isAffected ? undefined : { mayBreak: edits.some(({ isInBodies }) => !isInBodies), reached };
  }
}

/** As the graph has it, but a library's member counts only in a file that can name the library. */
function reachedFrom({ files, pragmas }: Closure, graph: MemberGraph, roots: readonly Member[]): Set<Member> {
  // Before solc 0.7, a contract inherits the `using` directives of its bases.
  if (allows(pragmas, "0.6.12")) return graph.reach(roots);
  const globals = graph.named("").filter(({ text }) => text.endsWith(" global ;"));
  const everywhere = new Set([
    ...globals.flatMap(({ tokens }) => tokens.map(({ text }) => text)),
    ...files.flatMap(aliasesOf).map(([, original]) => original),
  ]);
  const canName = ({ file }: Member, { container }: Member): boolean =>
    container?.kind !== "library" || everywhere.has(container.name) || wordsOf(file).has(container.name);
  const reached = new Set(roots);
  for (const user of reached) for (const used of graph.usedBy(user)) if (canName(user, used)) reached.add(used);
  return reached;
}

/** Inherited entry points are run in a contract that can be deployed, and a block is judged beside all of them. */
function isJudgedWhole(file: SourceFile): boolean {
  return file.hasAssembly || headingsOf(file).some(({ isConcrete }) => isConcrete);
}

/** One entry point may clear what another has set. */
function usesTransientStorage({ hasAssembly, tokens }: Member): boolean {
  return hasAssembly && tokens.some(({ text }) => text === "tstore");
}

/** All that a unit's outcome depends on but the texts. */
function frameOf({ closure, settings, need }: Unit): string {
  return digest(
    need,
    settings,
    closure.problems,
    closure.remappings,
    closure.files.map(({ path }) => path),
  );
}

/** With its comments, for some are annotations or suppressions. */
export function identityOf({ file, container, lead, end }: Member): string {
  return `${file.path} ${container?.name ?? ""} ${file.source.slice(lead, end).trim()}`;
}

/** Undefined if the imports, the contracts or their state differ, which can affect code that names none of them. */
function editOf(now: SourceFile, before: SourceFile): Edit | undefined {
  const isStructure = ({ kind, container }: Member): boolean =>
    kind === "directive" || (kind === "data" && container !== undefined && container.kind !== "library");
  const structureOf = (file: SourceFile): string =>
    digest(
      headingsOf(file),
      membersOf(file)
        .filter(isStructure)
        .map(({ container, text }) => [container?.name, text]),
    );
  if (structureOf(now) !== structureOf(before)) return undefined;

  const onlyIn = (file: SourceFile, other: SourceFile): Member[] => {
    const others = new Set(membersOf(other).map(identityOf));
    return membersOf(file).filter((member) => !isStructure(member) && !others.has(identityOf(member)));
  };
  const signaturesOf = (file: SourceFile): string =>
    digest(membersOf(file).map((member) => (isCallable(member) ? member.header.map(({ text }) => text) : member.text)));
  return {
    changed: onlyIn(now, before),
    removed: onlyIn(before, now),
    isInBodies: signaturesOf(now) === signaturesOf(before),
  };
}
