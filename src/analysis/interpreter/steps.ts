import type { ExternalReference } from "../../solidity/model.js";
import type { Call, Identifier, Span } from "../../yul/ast.js";
import type { BuiltinStep, Frame, Step, StepData, StepOf, Visit } from "../trace.js";
import type { Term } from "../values/term.js";
import type { State } from "./state.js";

/** Makes steps, in only three layouts: V8 reads a field slowly wherever it has seen more than four. */

interface Position {
  readonly visit: Visit | undefined;
  readonly frame: Frame | undefined;
}

const NONE: readonly never[] = [];

export function anyStep<Data extends StepData>(
  { visit, frame }: Position,
  state: State,
  span: Span,
  data: Data,
): StepOf<Data["kind"]> {
  const { known, memory, reserved, returndata } = state;
  const blank = {
    kind: data.kind,
    span,
    visit,
    frame,
    known,
    memory,
    reserved,
    returndata,
    previous: NONE,
    next: NONE,
    breaches: NONE,
    order: 0,
    memos: undefined,
    condition: undefined,
    test: undefined,
    node: undefined,
    subject: undefined,
    variables: undefined,
    what: undefined,
    operands: undefined,
    effects: undefined,
    expression: undefined,
    results: undefined,
    callee: undefined,
    args: undefined,
    changing: undefined,
    time: undefined,
  };
  return Object.assign<Omit<Step, "kind">, Data>(blank, data) as StepOf<Data["kind"]>;
}

export function builtinStep({ visit, frame }: Position, state: State, node: Call, args: readonly Term[]): BuiltinStep {
  const { known, memory, reserved, returndata } = state;
  return {
    kind: "builtin",
    span: node.span,
    visit,
    frame,
    known,
    memory,
    reserved,
    returndata,
    previous: NONE,
    next: NONE,
    breaches: NONE,
    order: 0,
    memos: undefined,
    name: node.callee.name,
    node,
    args,
    result: undefined,
    read: undefined,
    write: undefined,
  };
}

export function assignStep(
  { visit, frame }: Position,
  state: State,
  target: Identifier,
  value: Term,
  reference: ExternalReference | undefined,
): StepOf<"assign"> {
  const { known, memory, reserved, returndata } = state;
  return {
    kind: "assign",
    span: target.span,
    visit,
    frame,
    known,
    memory,
    reserved,
    returndata,
    previous: NONE,
    next: NONE,
    breaches: NONE,
    order: 0,
    memos: undefined,
    target,
    value,
    reference,
  };
}
