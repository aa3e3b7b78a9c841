import type { Sighting } from "../../analysis/facts.js";
import { headSize, isDynamic } from "../../analysis/interpreter/solidity/values.js";
import type { BuiltinStep, Run } from "../../analysis/trace.js";
import { symbolsOf } from "../../analysis/values/flow.js";
import { minus, single } from "../../analysis/values/linear.js";
import type { Term } from "../../analysis/values/term.js";
import { hex } from "../../analysis/values/word.js";
import type { Hit, Rule } from "../old-rule.js";
import { code, quoteStep } from "../support/phrases.js";
import {
  CALLDATA_READS,
  calldataBase,
  calldataName,
  hasDynamicParameter,
  headPosition,
  isCalldataOffset,
  isCalldataWord,
  isSlice,
  parameterAt,
  positionOf,
} from "./support/calldata.js";

export const calldataEncodingAssumed: Rule = {
  id: "calldata-encoding-assumed",
  severity: "error",
  summary: "Assembly assumes that dynamic calldata lies where a standard encoder would put it.",
  explanation:
    "The ABI reaches dynamic values through offsets, and Solidity accepts any offsets that stay inside the calldata. " +
    "The sender can reorder the values, leave gaps or overlap them. Assembly that counts on the usual layout then " +
    "sees other data than Solidity does, so two requests can share a hash, or a check can look at a decoy.\n\n" +
    "It is an error to copy a range whose size is the distance to a separately encoded value, or to read at " +
    "a fixed distance past the head of a dynamic struct. A fixed position past the head of the function's own " +
    "arguments is an error too, and a warning when it is read in an internal function.\n\n" +
    "Code that follows the offsets or tests them stays quiet, as does the distance between slices of one value.",
  help: "Reach each dynamic value through its own `.offset` and `.length`, or revert unless the offsets are the usual ones.",
  bad: `struct Order { uint256 nonce; bytes action; bytes signature; }

function idOf(Order calldata order) external pure returns (bytes32 id) {
    bytes calldata signature = order.signature;
    assembly {
        let size := sub(signature.offset, order)
        calldatacopy(mload(0x40), order, size)
        id := keccak256(mload(0x40), size)
    }
}`,
  good: `struct Order { uint256 nonce; bytes action; bytes signature; }

function idOf(Order calldata order) external pure returns (bytes32 id) {
    bytes calldata action = order.action;
    assembly {
        let p := mload(0x40)
        mstore(p, calldataload(order))
        calldatacopy(add(p, 0x20), action.offset, action.length)
        id := keccak256(p, add(action.length, 0x20))
    }
}`,
  *checkFacts(facts) {
    const reported = new Set<Run>();
    for (const at of facts.builtins(...CALLDATA_READS)) {
      const position = positionOf(at.step);
      if (!position || reported.has(at.run)) continue;
      const hit = spansValues(at) ?? pastStructHead(at, position) ?? pastArgumentHead(at, position);
      if (!hit || testsLayout(at.run)) continue;
      reported.add(at.run);
      yield hit;
    }
  },
};

/** The value that a slice is cut from, or else the value itself. */
function unsliced(base: Term): Term {
  const parent = base.origin?.kind === "calldata-offset" && isSlice(base) ? base.origin.parent : undefined;
  const whole = parent && calldataBase(parent);
  return whole ? unsliced(whole) : base;
}

/** Whether the sender places a value: it is a dynamic argument, member or element. */
function isPlacedBySender(base: Term): boolean {
  const { origin, type } = base;
  if (origin?.kind !== "calldata-offset" || !type || !isDynamic(type) || isSlice(base)) return false;
  return origin.controlled || origin.parent !== undefined;
}

function spansValues(at: Sighting<BuiltinStep>): Hit | undefined {
  const { step } = at;
  const ends = step.args[2]?.linear.parts.filter(({ atom }) => isCalldataOffset(atom)) ?? [];
  const [to, from] = [1n, -1n].map((sign) => ends.find(({ factor }) => factor === sign)?.atom);
  if (!to || !isPlacedBySender(unsliced(to)) || (from && unsliced(to) === unsliced(from))) return undefined;
  const start = from ? calldataName(from) : "a fixed position";
  return {
    at,
    span: step.span,
    message: `${quoteStep(step)} copies the calldata from ${start} up to ${calldataName(to)}, which assumes the usual order of encoding. The sender sets the offsets, and can move data out of that range or into it.`,
  };
}

function pastStructHead(at: Sighting<BuiltinStep>, position: Term): Hit | undefined {
  const base = calldataBase(position);
  const type = base?.type;
  if (!base || type?.kind !== "struct" || !isDynamic(type)) return undefined;
  const { parts, constant: distance } = minus(position.linear, single(base));
  const head = type.members.reduce((size, member) => size + headSize(member.type), 0n);
  if (parts.length > 0 || distance < head) return undefined;
  return {
    at,
    span: at.step.span,
    message: `${quoteStep(at.step)} reads ${hex(distance)} bytes into ${calldataName(base)}, whose head ends at ${hex(head)}. ${DECOY}`,
  };
}

function pastArgumentHead(at: Sighting<BuiltinStep>, { value: position }: Term): Hit | undefined {
  const { step, run } = at;
  const { root } = run;
  if (position === undefined || !run.external || root?.kind !== "function") return undefined;
  if (!hasDynamicParameter(root) || position < headPosition(root) || position > FARTHEST) return undefined;
  return {
    at,
    span: step.span,
    severity: step.frame?.calls.length ? "warning" : "error",
    message: `${quoteStep(step)} reads position ${hex(position)}, past the head of the arguments of ${code(root.name)}. ${DECOY}`,
  };
}

const DECOY = "The sender's offsets decide what lies there, so it can differ from the value that Solidity decodes.";

/** A read beyond this is a way to get zeros. */
const FARTHEST = 0xffffn;

/** Whether any test looks at where the dynamic values lie. */
function testsLayout({ steps, root }: Run): boolean {
  const isOffsetWord = (symbol: Term): boolean => {
    if (!isCalldataWord(symbol)) return false;
    const position = symbol.input(0);
    if (position.value === undefined) return isInHeadOfDynamicMember(position);
    const parameter = root && parameterAt(root, position.value);
    return parameter !== undefined && isDynamic(parameter.type);
  };
  const isLayout = (symbol: Term): boolean => isCalldataOffset(symbol) || isOffsetWord(symbol);
  return steps.some((step) => step.kind === "branch" && symbolsOf(step.condition).some(isLayout));
}

function isInHeadOfDynamicMember(position: Term): boolean {
  const type = calldataBase(position)?.type;
  if (type?.kind !== "struct") return false;
  let end = 0n;
  const member = type.members.find((each) => position.linear.constant < (end += headSize(each.type)));
  return member !== undefined && isDynamic(member.type);
}
