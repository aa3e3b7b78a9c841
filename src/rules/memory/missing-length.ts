import type { Breach } from "../../analysis/memory/breach.js";
import { objectAt, strideOf } from "../../analysis/memory/objects.js";
import { findAfter, isBuiltin, type Step } from "../../analysis/trace.js";
import { baseOf, findSource } from "../../analysis/values/flow.js";
import { sub } from "../../analysis/values/operations.js";
import type { Term } from "../../analysis/values/term.js";
import { type Fault, faultsOf } from "../../analysis/verdict.js";
import type { Hit, Rule } from "../old-rule.js";
import { code, pathTo, value } from "../support/phrases.js";
import { madeFrom, objectUsedBy } from "./support/lifetime.js";

type Reference = Breach & { kind: "reference" };

export const missingLength: Rule = {
  id: "missing-length",
  severity: "error",
  summary: "An array, `bytes` or `string` variable is pointed at memory where no length was written.",
  explanation:
    "Solidity takes the first word at a memory reference as its length. After `data := add(data, 4)` that word is " +
    "the old length shifted left plus four bytes of data, which is huge and turns off every bounds check. In newly " +
    "reserved memory it is whatever earlier code left there, even for an empty result.\n\n" +
    "A move by whole elements or by a variable amount is a warning, and so is one in a plain block whose result goes " +
    "to `abi.decode`. Pointing at a length inside ABI-encoded bytes, and writing the length in a later block, stay " +
    "quiet.",
  help: "Write the length at the new address on every path, with `mstore(data, length)`, or copy the part that you need.",
  bad: `function reason(bytes memory data) internal pure returns (string memory) {
    assembly {
        data := add(data, 4)
    }
    return abi.decode(data, (string));
}`,
  good: `function reason(bytes memory data) internal pure returns (string memory) {
    require(data.length >= 4);
    assembly {
        let length := sub(mload(data), 4)
        data := add(data, 4)
        mstore(data, length)
    }
    return abi.decode(data, (string));
}`,
  *checkFacts(facts) {
    for (const at of faultsOf(facts)) {
      const { breach, step } = at;
      if (breach.kind !== "reference" || !strideOf(breach.variable.type)) continue;
      const hit = breach.cause === "no-length" ? neverWritten(at, breach) : moved(at, breach);
      if (hit && isLengthTrusted(step, breach)) yield hit;
    }
  },
};

/** A variable that only assembly uses again is a mere cursor, and a later block may yet write the length. */
function isLengthTrusted(exit: Step, { variable, value: address }: Reference): boolean {
  const isMoved = madeFrom(address);
  const isHeader = (target: Term | undefined): boolean => {
    const object = target && objectAt(target);
    return target === address || (object !== undefined && isMoved(object));
  };
  const setsLength = (later: Step): boolean => {
    if (!isBuiltin(later, "mstore")) return false;
    // After a loop or a merge, only its name tells that it is the same variable.
    const [target] = later.node.args;
    return (
      isHeader(later.args[0]) ||
      (target?.kind === "identifier" && later.visit?.block?.references.get(target.name)?.variable === variable)
    );
  };
  if (findAfter(exit, setsLength)) return false;
  const trusts = (later: Step): boolean =>
    later.kind === "builtin" ? later.name === "mload" && isHeader(later.args[0]) : !!objectUsedBy(later, isMoved);
  // Reading `.length` leaves no step, so a callee's result is taken to be used.
  return variable.kind === "return" || findAfter(exit, trusts) !== undefined;
}

const neverWritten = (at: Fault, { variable, span }: Reference): Hit => ({
  at,
  span,
  message: `${code(variable.name)} is set to newly reserved memory, and on this path no length is written there. Free memory need not be zero, so it gets an arbitrary length.`,
  related: pathTo(at.step),
  violates: true,
});

function moved(at: Fault, { variable, span, value: address }: Reference): Hit | undefined {
  const { memory, known } = at.step;
  const base = baseOf(address);
  const outer = base && objectAt(base);
  if (!outer?.stride) return undefined;
  const offset = sub(address, outer.address);
  const action = `${code(variable.name)} is set to ${value(address)}, inside ${code(outer.name)}, without a new length`;
  const last = memory.pieces(address, 32, known).at(-1);
  if (!last || last.source === "unknown" || last.write?.step?.kind === "builtin") return undefined;
  if (offset.lo > 0n && offset.hi < 32n) {
    const message = `${action}. Its length is now the old one shifted left and joined with data, far more than it holds.`;
    // The decoder goes by the inner lengths, so well-formed data still decodes. Only its bounds checks are lost.
    const use = findAfter(at.step, (later) => objectUsedBy(later, madeFrom(address)) !== undefined);
    const isOnlyDecoded = use?.kind === "solidity" && use.what === "abi.decode";
    const severity = isOnlyDecoded && !at.step.visit?.block?.annotated ? "warning" : "error";
    return { at, span, severity, message, violates: true };
  }
  // Past the length word, bytes may hold an ABI-encoded value with a length of its own.
  const mayBeEncoded =
    (outer.stride === 1n && offset.linear.constant >= 32n) ||
    findSource(offset, ({ origin }) => origin?.kind === "load") !== undefined;
  if (offset.hi === 0n || mayBeEncoded || offset.linear.constant < 0n) return undefined;
  return { at, span, severity: "warning", message: `${action}. Solidity takes the data there for its length.` };
}
