import type { Span } from "../../yul/ast.js";
import type { Access, Breach } from "./breach.js";
import type { Moment } from "./exit.js";
import { lengthWrites } from "./history.js";
import { loadAt, lowWord, mayReachZeroSlot } from "./load.js";
import { lowPieces } from "./low.js";
import type { MemoryObject } from "./objects.js";

/** Solidity promises nothing of its objects while the zero slot is set, for an empty array then has a false length. */
export function falseLengthBreach(moment: Moment, { region, address }: Access, span: Span): Breach | undefined {
  if (region.kind !== "object" || !region.object.mayBeZeroSlot) return undefined;
  const setting = settingOfZeroSlot(moment, region.object);
  return setting && mayReachZeroSlot(region.object, address, moment.known)
    ? { kind: "zero-slot", span, certain: false, reader: region.object, ...setting }
    : undefined;
}

type Setting = Pick<Breach & { kind: "zero-slot" }, "value" | "culprit">;

/** What may lie in the zero slot: by a write to 0x60, or to the length of another array that may be empty. */
function settingOfZeroSlot({ memory, known }: Moment, reader: MemoryObject): Setting | undefined {
  const word = lowWord(memory, 0x60, known);
  if (known.range(word).hi > 0n) {
    return { value: word, culprit: lowPieces(memory.cells, 0x60, 0x80, known).find(({ write }) => write?.step)?.write };
  }
  for (const [object, culprit] of lengthWrites(memory.history, memory.openedAt)) {
    if (object === reader || !mayReachZeroSlot(object, object.address, known)) continue;
    const value = loadAt(memory, object.address, known);
    if (culprit.roams || !object.hadLength(value, known)) return { value, culprit };
  }
  return undefined;
}
