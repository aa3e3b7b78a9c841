import { hasUnusedBits, type JunkKind } from "../machine/conditions.js";
import type { Run } from "../machine/machine.js";
import type { Scenario } from "../scenario.js";
import { asBytes, asParts, hasLength, isDynamic, shapeOfPart, type Shape, type Value } from "../shape.js";
import type { Parameter, Target } from "../target.js";

/** The kinds of junk that a real caller could leave for this call, and that could matter to its clean run. */
export function junkFor({ entry, readsMessage }: Target, { call }: Scenario, { inspector }: Run): JunkKind[] {
  if (inspector === undefined) return [];
  const { undefinedReads, foreignWrites, accesses } = inspector.memory;
  const any = (place: Parameter["place"], test: (shape: Shape, value: Value | undefined) => boolean): boolean =>
    entry.parameters.some(
      (parameter, index) => parameter.place === place && holds(parameter.shape, call.args[index], test),
    );
  const isNarrow = (shape: Shape): boolean => shape.kind === "word" && hasUnusedBits(shape);
  const isEmpty = (shape: Shape, value: Value | undefined): boolean =>
    hasLength(shape) && asBytes(value).length + asParts(value).length === 0;
  const isEncoded = entry.way !== "raw" && !readsMessage;
  const applies: Record<JunkKind, boolean> = {
    memory: undefinedReads.size + foreignWrites.size > 0,
    bits: entry.isExposed && any("stack", isNarrow),
    calldata: isEncoded && any("calldata", isDynamic),
    "calldata-bits": isEncoded && any("calldata", isNarrow),
    alignment: entry.isExposed && accesses.some(({ start }) => start >= 0x80),
    empty: entry.isExposed && any("memory", isEmpty),
  };
  return (Object.keys(applies) as JunkKind[]).filter((kind) => applies[kind]);
}

function holds(
  shape: Shape,
  value: Value | undefined,
  test: (shape: Shape, value: Value | undefined) => boolean,
): boolean {
  if (test(shape, value)) return true;
  if (shape.kind === "word" || shape.kind === "bytes") return false;
  return asParts(value).some((part, index) => holds(shapeOfPart(shape, index), part, test));
}
