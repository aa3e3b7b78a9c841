import type { Call } from "../../../yul/ast.js";
import type { Builtin } from "../../../yul/builtins.js";
import type { Access } from "../../memory/breach.js";
import { load, readsThroughAlias } from "../../memory/load.js";
import { MEMORY_LIMIT, SIZE } from "../../memory/objects.js";
import { type Content, writeOf } from "../../memory/write.js";
import { falseLengthBreach } from "../../memory/zero-slot.js";
import type { BuiltinStep } from "../../trace.js";
import { minus, plus } from "../../values/linear.js";
import { apply } from "../../values/operations.js";
import { symbol, type Term, ZERO } from "../../values/term.js";
import { isPure, wrap } from "../../values/word.js";
import { type Machine, once } from "../machine.js";
import type { State } from "../state.js";
import { builtinStep } from "../steps.js";
import { callOutcome, unknown, unknownReturndata } from "../symbols.js";
import { ADDRESS, readEnvironment } from "./environment.js";
import { addBreach, checkPointerSlot, mayBeDropped, touch } from "./touch.js";

/** The longest input whose bytes a hash is told apart by. */
const MAX_HASHED = 256n;

/** Runs a builtin, or a function that nothing declares. Gives its result, if it has one. */
export function runBuiltin(
  machine: Machine,
  state: State,
  node: Call,
  entry: Builtin | undefined,
  args: Term[],
): Term | undefined {
  const { name } = node.callee;
  const step = machine.append(state, builtinStep(machine, state, node, args));
  if (state.ended) return ZERO;
  if (name === "shr" && shiftsAllOut(state, args)) return (step.result = ZERO);
  if (isPure(name)) return (step.result = apply(name, args[0] ?? ZERO, args[1], args[2]));
  if (!entry || (entry.touchesMemory && !entry.reads && !entry.writes)) {
    addBreach(step, { kind: "not-understood", span: node.span, certain: false, name });
    if (name === "msize") return (step.result = readEnvironment(machine, state, name, args));
    state.memory = state.memory.afterFog();
    state.world = new Map();
    state.returndata = unknownReturndata();
    return (step.result = unknown(`${name}(…)`, args));
  }

  if (name === "returndatacopy") checkReturndataBounds(state, args);
  const range = entry.writes ?? entry.reads;
  if (range && "length" in range) noteForcedZero(state, step, args[range.length] ?? ZERO);
  if (!state.isLive()) return undefined;
  if (entry.reads) step.read = touch(state, step, entry.reads, "read");
  const aliased = step.read && step.visit?.block && falseLengthBreach(state, step.read, step.span);
  if (aliased) addBreach(step, aliased);
  const target = entry.writes && touch(state, step, entry.writes, "write");
  step.result = effect(machine, state, step, entry);
  if (target) {
    step.write = writeOf(target, contentOf(step), step);
    if (step.visit?.block) checkPointerSlot(step, step.write);
    state.memory = state.memory.write(step.write, state.known);
  }
  if (entry.halts) state.ended = true;
  return step.result;
}

const shiftsAllOut = ({ known }: State, [shift, value = ZERO]: readonly Term[]): boolean =>
  shift?.value !== undefined &&
  shift.value < 256n &&
  known.ranges.has(value) &&
  known.range(value).hi >> shift.value === 0n;

/** A copy from past the end of the returndata fails before it writes. */
function checkReturndataBounds(state: State, [, offset = ZERO, size = ZERO]: readonly Term[]): void {
  const { known } = state;
  state.learn(minus(known.integer(state.returndata), plus(known.integer(offset), known.integer(size))));
}

/** A size that is either zero or fatal is a guard without a branch. */
function noteForcedZero(state: State, step: BuiltinStep, size: Term): void {
  const [flag, other] = size.linear.parts;
  if (!flag || !state.isLive()) return;
  const isAllOrNothing =
    !other && size.linear.constant === 0n && flag.atom.isBoolean && wrap(flag.factor) > MEMORY_LIMIT;
  const isRuledOut = state.known !== step.known && state.known.range(size).hi === 0n;
  if (isAllOrNothing && mayBeDropped(step)) state.known = state.known.possiblyTested([flag.atom]);
  else if (isAllOrNothing || isRuledOut)
    state.know(state.known.assume(isAllOrNothing ? flag.atom : size, false, step.span));
}

function effect(machine: Machine, state: State, step: BuiltinStep, entry: Builtin): Term | undefined {
  const { name, args, span, read } = step;
  const [first = ZERO, second = ZERO] = args;
  switch (name) {
    case "mload":
      return read ? load(state.memory, read, state.known) : ZERO;
    case "keccak256":
      return hash(machine, state, read);
    case "returndatasize":
      return state.returndata;
    case "memoryguard":
      return first;
    case "sstore":
    case "tstore":
      state.world = new Map([[`${name[0] ?? ""}load ${first.id} ${step.visit?.time ?? ""}`, second]]);
      return undefined;
    case "call":
    case "callcode":
    case "delegatecall":
    case "staticcall": {
      const [result, returndata] = callOutcome(name, span, second, [second]);
      state.returndata = returndata;
      if (name !== "staticcall") state.world = new Map();
      return result;
    }
    case "create":
    case "create2": {
      const result = symbol(`${name}(…)`, { kind: "call-result", span }, { bounds: ADDRESS });
      state.returndata = symbol(
        "returndatasize()",
        { kind: "returndata-size", call: result, precompiled: false },
        { bounds: SIZE },
      );
      state.world = new Map();
      return result;
    }
    default:
      return entry.outputs > 0 ? readEnvironment(machine, state, name, args) : undefined;
  }
}

function contentOf({ name, args, result }: BuiltinStep): Content {
  const source = args[name === "extcodecopy" ? 2 : 1] ?? ZERO;
  if (name === "mstore" || name === "mstore8") return { kind: name === "mstore" ? "word" : "byte", value: source };
  return result ? { kind: "output", call: result } : { kind: "copy", from: name, source };
}

/** Hashes of the same known bytes are one symbol. Its inputs are the values that were hashed. */
function hash(machine: Machine, state: State, read: Access | undefined): Term {
  const create = (inputs: Term[]): Term => symbol("keccak256(…)", { kind: "hash" }, { inputs });
  if (!read) return once(machine.fixed, "keccak256", () => create([]));
  const size = read.size.value;
  if (size === undefined || size > MAX_HASHED) return create([read.address, read.size]);
  const pieces = state.memory.piecesAt(read, Number(size), state.known);
  const inputs: Term[] = [];
  let key = readsThroughAlias(state.memory, read, pieces, state.known) ? undefined : "keccak256";
  for (const { source, write, from, to, skip } of pieces) {
    const content = write?.content;
    const value = content && "value" in content ? content.value : undefined;
    inputs.push(value ?? (content?.kind === "copy" ? content.source : read.address));
    key =
      key && value && source === "written"
        ? `${key} ${content?.kind ?? ""}${value.id}:${skip ?? 0}:${to - from}`
        : undefined;
  }
  return key ? once(machine.fixed, key, () => create(inputs)) : create(inputs);
}
