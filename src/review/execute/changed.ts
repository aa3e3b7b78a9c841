import { MemberGraph } from "../../execution/source/graph.js";
import { membersOf, says, type Member } from "../../execution/source/members.js";
import { memoize, once } from "../../project/memoize.js";
import type { Unit } from "../check/unit.js";
import { groupBy } from "../collections.js";
import { functionsOf, pairFunctions } from "./pairs.js";

/** Functions of one file that may not behave as they did in one file of the base. */
export interface ChangedFile {
  readonly head: Unit;
  readonly base: Unit;
  readonly functions: readonly { readonly head: Member; readonly base: Member }[];
}

/**
 * The functions to compare, found without a compiler: those with assembly on either side whose text changed, or that of
 * something they use. Where assembly has no counterpart, being in a modifier or in a function that came or went, its
 * users are compared in its place.
 */
export function changedFunctions(headUnits: readonly Unit[], baseUnits: readonly Unit[]): ChangedFile[] {
  const [heads = [], bases = []] = [headUnits, baseUnits].map((units) =>
    units.filter(({ closure }) => closure.problems.length === 0),
  );
  if (![...heads, ...bases].some(({ need }) => need === "analyse")) return [];
  const unitOf = new Map(
    [...heads, ...bases].flatMap((unit) => functionsOf(unit).map((member) => [member, unit] as const)),
  );
  const pairs = pairFunctions(heads.flatMap(functionsOf), bases.flatMap(functionsOf));
  const paired = new Set([...pairs].flat());
  const isOrphan = (member: Member): boolean =>
    member.kind === "modifier" || (unitOf.has(member) && !paired.has(member));

  const baseOf = new Map(bases.flatMap((unit) => functionsOf(unit).map((member) => [member, unit] as const)));
  return heads.flatMap((head) => {
    const own = functionsOf(head).flatMap((member) => {
      const earlier = pairs.get(member);
      return earlier ? [{ head: member, base: earlier }] : [];
    });
    return [...groupBy(own, ({ base }) => baseOf.get(base))].flatMap(([base, all]) => {
      if (base === undefined) return [];
      const [now, before] = [new Side(head, base, isOrphan), new Side(base, head, isOrphan)];
      const functions = all.filter((pair) =>
        pair.head.hasAssembly || pair.base.hasAssembly
          ? pair.head.text !== pair.base.text || now.isAffected(pair.head) || before.isAffected(pair.base)
          : now.usesChangedOrphan(pair.head) ||
            before.usesChangedOrphan(pair.base) ||
            (pair.head.text === pair.base.text && now.handsOnChangedConstant(pair.head)),
      );
      return functions.length > 0 ? [{ head, base, functions }] : [];
    });
  });
}

/** One version of a file with its imports, seen against the other. */
class Side {
  readonly #changed: ReadonlySet<Member>;
  readonly #graph: () => MemberGraph;

  constructor(
    own: Unit,
    other: Unit,
    private readonly isOrphan: (member: Member) => boolean,
  ) {
    const differing = ({ closure }: Unit, against: Unit): Member[] => {
      const hashes = new Set(against.closure.files.map(({ hash }) => hash));
      return closure.files.filter(({ hash }) => !hashes.has(hash)).flatMap(membersOf);
    };
    const keyOf = ({ container, text }: Member): string => `${container?.name ?? ""} ${text}`;
    const others = new Set(differing(other, own).map(keyOf));
    this.#changed = new Set(differing(own, other).filter((member) => !others.has(keyOf(member))));
    this.#graph = once(() => new MemberGraph(own.closure));
  }

  readonly isAffected = memoize((member: Member): boolean => {
    if (this.#changed.size === 0) return false;
    const graph = this.#graph();
    // An operator is used without its function's name.
    const operators = graph.named("").filter(({ text }) => text.startsWith("using {"));
    return [...graph.reach([member, ...operators])].some((each) => this.#changed.has(each));
  });

  usesChangedOrphan(member: Member): boolean {
    if (this.#changed.size === 0 || !this.#hasOrphans()) return false;
    const orphans = [...this.#graph().reach([member], this.isOrphan)];
    return orphans.some((each) => each.hasAssembly && this.isAffected(each));
  }

  /** An offset or a mask for a private helper is as much a part of its assembly as a constant that it names itself. */
  handsOnChangedConstant(member: Member): boolean {
    const constants = [...this.#changed].filter((each) => member.uses.has(each.name) && says(each, "constant"));
    return (
      constants.length > 0 &&
      this.#graph()
        .usedBy(member)
        .some((each) => each.hasAssembly && says(each, "private"))
    );
  }

  readonly #hasOrphans = once(() => this.#graph().members.some((each) => each.hasAssembly && this.isOrphan(each)));
}
