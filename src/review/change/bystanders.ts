import { membersOf, type Member } from "../../execution/source/members.js";
import type { SourceFile } from "../../project/model.js";
import type { Span } from "../../yul/ast.js";
import type { Unit } from "../check/unit.js";
import { digest } from "../digest.js";
import { identityOf, Impact, type Bystander } from "./impact.js";

/** The units of both sides, without the work on files that only import a change. */
export interface Narrowed {
  readonly head: readonly Unit[];
  readonly base: readonly Unit[];
  /** Whether a place in the head, or in the base, is also used by a file that is now not analysed. */
  readonly isShared: { readonly head: (span: Span) => boolean; readonly base: (span: Span) => boolean };
}

/** Compiling this much takes no time that anyone notices, and then the report can as well speak of every importer. */
const leastSavedBytes = 30_000;

/** `isOptional` says whether a head's unit is there only because its imports differ. */
export function withoutBystanders(
  head: readonly Unit[],
  base: readonly Unit[],
  isOptional: (unit: Unit) => boolean,
): Narrowed {
  const impact = new Impact();
  const earlier = new Map(base.map((unit) => [unit.file.path, unit]));
  const bystanders = new Map<string, Bystander & { readonly unit: Unit }>();
  for (const unit of head.filter((each) => each.need === "analyse" && isOptional(each))) {
    const before = earlier.get(unit.file.path);
    const bystander = before && unit.closure.problems.length === 0 ? impact.asBystander(unit, before) : undefined;
    if (bystander) bystanders.set(unit.file.path, { ...bystander, unit });
  }
  if (sizeOf(head) - sizeOf(head.filter(({ file }) => !bystanders.has(file.path))) < leastSavedBytes)
    bystanders.clear();

  const narrow = (units: readonly Unit[], isBase: boolean): Unit[] =>
    units.flatMap((unit) => {
      const bystander = bystanders.get(unit.file.path);
      if (bystander === undefined) return [unit];
      // The base's errors matter only to tell whether the head's are new.
      const onlyIfFailed = isBase ? forErrors(bystander.unit).key : undefined;
      return bystander.mayBreak ? [{ ...forErrors(unit), onlyIfFailed }] : [];
    });
  const shared = new Set([...new Set([...bystanders.values()].flatMap(({ reached }) => [...reached]))].map(identityOf));
  const isSharedAmong = (units: readonly Unit[]): ((span: Span) => boolean) => {
    const files = new Map(shared.size > 0 ? filesOf(units).map((file) => [file.path, file]) : []);
    return ({ source, start }) => {
      const member = memberAt(files.get(source), start);
      return member !== undefined && shared.has(identityOf(member));
    };
  };
  return {
    head: narrow(head, false),
    base: narrow(base, true),
    isShared: { head: isSharedAmong(head), base: isSharedAmong(base) },
  };
}

function forErrors(unit: Unit): Unit {
  return { ...unit, need: "compile", key: digest(unit.key, "compile") };
}

function memberAt(file: SourceFile | undefined, offset: number): Member | undefined {
  return file && membersOf(file).find(({ lead, end }) => lead <= offset && offset < end);
}

function filesOf(units: readonly Unit[]): SourceFile[] {
  return [...new Set(units.flatMap(({ closure }) => closure.files))];
}

function sizeOf(units: readonly Unit[]): number {
  return filesOf(units.filter(({ need }) => need === "analyse")).reduce(
    (sum, { source }) => sum + source.text.length,
    0,
  );
}
