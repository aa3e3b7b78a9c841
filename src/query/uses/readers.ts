import { Memo } from "../../analysis/memo.js";
import { type BuiltinStep, findAfter, type Step } from "../../analysis/trace.js";
import { minus } from "../../analysis/values/linear.js";
import { lowMask, max, min } from "../../analysis/values/word.js";

const MAX_STEPS = 400;

interface Reader {
  readonly step: BuiltinStep;
  readonly bits: bigint;
}

const readers = new Memo<BuiltinStep, Reader | undefined>();

/** The first hash, call, log, return or revert that takes in some of a stored word, and the bits that it gets. */
export const readerOf = (store: BuiltinStep): Reader | undefined => readers.of(store, findReader);

function findReader(store: BuiltinStep): Reader | undefined {
  const { write } = store;
  if (!write) return undefined;
  let [bits, left] = [0n, MAX_STEPS];
  const reads = (later: Step): boolean => {
    if (later.kind !== "builtin" || !later.read || later.name === "mload" || later.name === "mcopy") return false;
    const { known, memory, read } = later;
    const { parts, constant: offset } = minus(write.address.linear, read.address.linear);
    if (parts.length > 0) return false;
    const size = known.range(read.size).hi;
    for (const piece of memory.piecesAt(write, Number(write.size.hi), known)) {
      const [from, to] = [max(BigInt(piece.from), -offset), min(BigInt(piece.to), size - offset)];
      if (piece.source === "written" && piece.write === write && from < to)
        bits |= lowMask(8 * Number(to - from)) << (8n * (write.size.hi - to));
    }
    return bits !== 0n;
  };
  const step = findAfter(store, (later) => (left-- > 0 ? reads(later) : "stop"));
  return step?.kind === "builtin" ? { step, bits } : undefined;
}
