import { operandsOf, ownEffects } from "../../../solidity/effects.js";
import type { Effects, Expression, ExpressionOf, Invocation, Program } from "../../../solidity/model.js";
import type { Span } from "../../../yul/ast.js";
import { LENGTH_LIMIT, MEMORY_LIMIT } from "../../memory/objects.js";
import type { StepOf } from "../../trace.js";
import { negate, shift } from "../../values/linear.js";
import { apply, isZero } from "../../values/operations.js";
import { constant, symbol, type Term, ZERO } from "../../values/term.js";
import { isPure } from "../../values/word.js";
import { type Machine, once } from "../machine.js";
import { type State } from "../state.js";
import { readEnvironment } from "../yul/environment.js";
import { messageData, slice } from "./calldata.js";
import { indirectCall, internalCall, lowLevelCall } from "./calls.js";
import { conditional, shortCircuit } from "./choices.js";
import { checkIndex, fill, lengthOf, type Part, readPart } from "./data.js";
import { abiDecode, leadingBytes } from "./decoding.js";
import { functionValue } from "./dispatch.js";
import { applyEffects, type NewObject } from "./effects.js";
import { binary, convertValue } from "./operators.js";
import { inAnyOrder, keepsOrder } from "./order.js";
import {
  anyValue,
  bind,
  calldataLength,
  cleaned,
  copied,
  isForeign,
  isInStorage,
  maybeDirty,
  readLocal,
  storedValue,
  withLengths,
} from "./values.js";

/** The ABI decoder gives the results of these. */
const DECODERS = new Set(["abi.decode", "external-call", "try"]);
/** Objects that are made of their operands. The legacy generator allocates them before it evaluates those. */
const LITERALS = new Set(["struct", "array-literal"]);
const MAX_NAME = 40;

/** Evaluates Solidity expressions on one path. */
export class Evaluator {
  constructor(
    readonly machine: Machine,
    private readonly program: Program,
    /** Undefined when the call is not followed. */
    readonly follow: (call: Invocation, args: readonly Term[], state: State) => readonly Term[] | undefined,
  ) {}

  /** The stack word, whose unused bits may be dirty. */
  value(expression: Expression, state: State): Term {
    return this.values(expression, state)[0] ?? ZERO;
  }

  clean(expression: Expression, state: State): Term {
    return cleaned(this.value(expression, state), expression.type);
  }

  /** One value for each item of a tuple. */
  values(expression: Expression, state: State): readonly Term[] {
    if (state.ended) return [];
    switch (expression.kind) {
      case "constant":
        return [this.constant(expression, expression.value)];
      case "variable":
        return [this.variable(expression, state)];
      case "not":
        return [isZero(this.clean(expression.operand, state))];
      case "update": {
        const { variable, type } = expression;
        const [old, value] = [readLocal(state, variable), this.value(expression.value, state)];
        bind(state, variable, value);
        return [copied(variable.name, expression.givesOld ? old : value, type, state.known)];
      }
      case "binary":
        if (expression.operator === "&&" || expression.operator === "||")
          return [shortCircuit(this, expression, state)];
        return [binary(state, expression, ...this.pair(expression.left, expression.right, state))];
      case "conditional":
        return conditional(this, expression, state);
      case "convert":
        return [this.convert(expression, state)];
      case "tuple":
        return this.listed(expression.items, state);
      case "length":
        return [lengthOf(state, expression.base.type, this.value(expression.base, state), expression)];
      case "member":
      case "index": {
        const place = this.locate(expression, this.operands(operandsOf(expression), state), state);
        return [readPart(this.machine, state, expression, ...place)];
      }
      case "slice": {
        const [base = ZERO, ...bounds] = this.operands(operandsOf(expression), state);
        return [slice(state, expression.type, base, expression.from && bounds.shift(), bounds[0])];
      }
      case "builtin": {
        const { name } = expression;
        const args = inAnyOrder(state, expression.args, (argument, path) => this.clean(argument, path));
        // Solidity's `addmod` and `mulmod` revert on a modulus of zero.
        if (args[2]) state.know(state.known.assume(args[2], true));
        return [
          isPure(name)
            ? apply(name, args[0] ?? ZERO, args[1], args[2])
            : readEnvironment(this.machine, state, name, args),
        ];
      }
      case "message-data":
        return [messageData(this.machine, state)];
      case "new-array": {
        const length = this.clean(expression.length, state);
        state.learn(shift(negate(state.known.integer(length)), LENGTH_LIMIT));
        // The optimiser may drop the clearing of the elements, and with it the cost.
        state.known = state.known.presuming(shift(negate(state.known.integer(length)), MEMORY_LIMIT));
        return [this.allocate(state, "new", expression, [length], ownEffects(expression), { padded: true, length })];
      }
      case "internal-call":
        return internalCall(this, expression, state);
      case "function":
        return [functionValue(this.machine, expression)];
      case "indirect-call": {
        const [pointer = ZERO, ...args] = this.operands(operandsOf(expression), state);
        return indirectCall(this, expression, pointer, args, state);
      }
      case "low-level-call":
        return lowLevelCall(this, expression, state);
      case "opaque":
        return this.opaque(expression, state);
    }
  }

  /** The values of operands that are evaluated in no fixed order. */
  operands(operands: readonly Expression[], state: State, own?: Effects): Term[] {
    return inAnyOrder(state, operands, (operand, path) => this.values(operand, path), own).flat();
  }

  /** The values of a tuple's items, or of arguments that are given by position. */
  listed(items: readonly Expression[], state: State): Term[] {
    const evaluate = (item: Expression, path: State): Term => this.value(item, path);
    return keepsOrder(items) ? items.map((item) => evaluate(item, state)) : inAnyOrder(state, items, evaluate);
  }

  private pair(left: Expression, right: Expression, state: State): [Term, Term] {
    const [first = ZERO, second = ZERO] = this.operands([left, right], state);
    return [first, second];
  }

  /** Finds a member or element, given the values of its operands. */
  locate(part: Part, [base = ZERO, word = ZERO]: readonly Term[], state: State): [base: Term, index: Term] {
    if (part.kind === "member") return [base, ZERO];
    const index = cleaned(word, part.index.type);
    const effects = ownEffects(part);
    applyEffects(state, this.use(state, "index", part, [base, index], effects), effects);
    checkIndex(state, part, base, index);
    return [base, index];
  }

  /** Records that compiled code uses values. */
  use(
    state: State,
    what: string,
    at: Expression | { span: Span },
    operands: readonly Term[],
    effects: Effects,
  ): StepOf<"solidity"> {
    const expression = "kind" in at ? at : undefined;
    return this.machine.record(state, at.span, { kind: "solidity", what, operands, effects, expression, results: [] });
  }

  nameOf({ span }: Expression): string {
    const text = this.program.text(span).replace(/\s+/g, " ");
    return text.length > MAX_NAME ? `${text.slice(0, MAX_NAME)}…` : text;
  }

  private constant(expression: ExpressionOf<"constant" | "opaque">, value: bigint): Term {
    return expression.isDirty ? maybeDirty(this.nameOf(expression), constant(value), expression.type) : constant(value);
  }

  private variable({ variable, type }: ExpressionOf<"variable">, state: State): Term {
    const { kind, name, value } = variable;
    if (kind === "local" || kind === "parameter" || kind === "return") return readLocal(state, variable);
    if (value !== undefined) return constant(value);
    if (isInStorage(type))
      return once(this.machine.fixed, variable, () => symbol(`${name}.slot`, { kind: "slot", variable }, { type }));
    const origin = { kind: "state", variable } as const;
    if (kind !== "immutable") return once(state.world, variable, () => storedValue(name, type, origin));
    // It holds the word that it was given, dirty bits included.
    return once(this.machine.constructs ? state.world : this.machine.fixed, variable, () =>
      anyValue(name, type, { origin }),
    );
  }

  private convert(expression: ExpressionOf<"convert">, state: State): Term {
    const { operand, type } = expression;
    const value = this.value(operand, state);
    if (!("location" in type) || !("location" in operand.type)) return convertValue(state, expression, value);
    if (type.location !== "memory" || operand.type.location === "memory") return value;
    return this.allocate(state, "copy", expression, [value], ownEffects(expression), {
      padded: true,
      controlled: isForeign(value),
      length: calldataLength(value),
    });
  }

  private allocate(
    state: State,
    what: string,
    at: Expression,
    operands: readonly Term[],
    effects: Effects,
    traits: Partial<NewObject>,
  ): Term {
    const step = this.use(state, what, at, operands, effects);
    const address =
      applyEffects(state, step, effects, {
        name: this.nameOf(at),
        type: at.type,
        fresh: true,
        inputs: operands,
        ...traits,
      }) ?? ZERO;
    step.results = [address];
    return address;
  }

  private opaque(expression: ExpressionOf<"opaque">, state: State): readonly Term[] {
    const { what, effects, fresh, assigns = [], value } = expression;
    const operands = this.operands(expression.operands, state, LITERALS.has(what) ? effects : undefined);
    const decoded = this.decode(expression, operands, state);
    if (decoded) return decoded;
    const length = fresh?.length === undefined ? undefined : constant(fresh.length);
    const results =
      fresh && effects.allocates && !DECODERS.has(what)
        ? [this.allocate(state, what, expression, operands, effects, { length })]
        : this.unseen(state, what, expression, operands, effects);
    if (LITERALS.has(what) && results[0]) fill(state, results[0], operands);
    for (const variable of assigns) {
      bind(state, variable, anyValue(variable.name, variable.type, { origin: { kind: "unknown" }, inputs: operands }));
    }
    if (effects.writesObjects || expression.validates) state.known = state.known.possiblyTested(withLengths(operands));
    return value === undefined ? results : [this.constant(expression, value)];
  }

  /** `abi.decode(data, …)` and `bytesN(data)`. Undefined for any other expression. */
  private decode(
    expression: ExpressionOf<"opaque">,
    [reference]: readonly Term[],
    state: State,
  ): readonly Term[] | undefined {
    const { what, effects } = expression;
    const type = expression.operands[0]?.type;
    if (!reference || type?.kind !== "bytes" || (what !== "abi.decode" && what !== "conversion")) return undefined;
    const data = { type, reference, length: lengthOf(state, type, reference, expression) };
    const results =
      what === "abi.decode"
        ? abiDecode(this.machine, state, data, expression, this.nameOf(expression))
        : [leadingBytes(this.machine, state, data, expression.type)].filter((value) => value !== undefined);
    if (results.length === 0) return undefined;
    const step = this.use(state, what, expression, [reference], effects);
    applyEffects(state, step, effects);
    return (step.results = results);
  }

  /** Code of which only the effects are known. */
  unseen(
    state: State,
    what: string,
    expression: Expression,
    operands: readonly Term[],
    effects: Effects,
  ): readonly Term[] {
    const step = this.use(state, what, expression, operands, effects);
    applyEffects(state, step, effects);
    const types = expression.type.kind === "tuple" ? expression.type.items : [expression.type];
    const provenance = {
      origin: { kind: "solidity", expression },
      inputs: operands,
      clean: DECODERS.has(what) && this.machine.validates,
    } as const;
    return (step.results = types.map((type) => anyValue(this.nameOf(expression), type, provenance)));
  }
}
