import { isResultOf } from "../analysis/values/flow.js";
import type { Term } from "../analysis/values/term.js";

/** What a value is, as far as its origin tells. */
export type Nature =
  | "constant"
  /** The address of a memory object, or a free pointer. */
  | "pointer"
  | "calldata offset"
  | "slot"
  /** Of an array, the calldata, returndata or code. */
  | "size"
  | "ether"
  | "account"
  | "hash"
  /** The result of a call or a creation. */
  | "outcome"
  /** A word from memory, calldata or storage. */
  | "loaded"
  /** Any other value that comes from outside the assembly. */
  | "given"
  | "computed";

export function natureOf(term: Term): Nature {
  const { origin, type } = term;
  if (term.value !== undefined) return "constant";
  if (type?.kind === "address" || isResultOf(term, "caller", "address", "origin", "coinbase")) return "account";
  switch (origin?.kind) {
    case undefined:
    case "iterations":
      return "computed";
    case "object":
    case "free-pointer":
      return "pointer";
    case "calldata-offset":
      return "calldata offset";
    case "slot":
    case "hash":
      return origin.kind;
    case "object-length":
    case "calldata-length":
    case "returndata-size":
      return "size";
    case "call-result":
      return "outcome";
    case "load":
      return "loaded";
    case "solidity":
      return origin.expression.kind === "opaque" && origin.expression.what === "keccak256" ? "hash" : "given";
    case "builtin":
      if (origin.name.endsWith("size")) return "size";
      return origin.name.endsWith("load") ? "loaded" : /balance|callvalue/.test(origin.name) ? "ether" : "given";
    default:
      return "given";
  }
}
