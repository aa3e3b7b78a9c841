import type { Expression, Node } from "../../../yul/ast.js";
import { builtin } from "../../../yul/builtins.js";
import { elementBytes, widthOf } from "../declarations.js";
import type { Fault } from "../fault.js";
import { insert, replace, type Patch, type Repair } from "../patch.js";
import { accessesOf, assignmentOf, isAtom, isCall, literalValue, messageCalls } from "../syntax.js";

// Repairs that add a missing check.

const revert = "{ revert(0, 0) }";

function check(condition: string, when: string, place: (code: string) => Patch): Repair {
  const code = `if ${condition} ${revert}`;
  return { description: `Revert if ${when}: \`${code}\`.`, patches: [place(code)] };
}

/** A loop's test runs again and again, so no check before the loop covers it. */
function checkBefore(fault: Fault, condition: string, when: string): Repair[] {
  const { statement } = fault;
  return statement.kind === "for" ? [] : [check(condition, when, (code) => fault.before(statement, code))];
}

/** The variable that the fault's statement sets to just the fault's value. */
function resultOf({ statement, node }: Fault): string | undefined {
  const assignment = assignmentOf(statement);
  return assignment?.value === node ? assignment.target.name : undefined;
}

export function* checkResult(fault: Fault): Iterable<Repair> {
  const { statement, parent } = fault;
  const result = resultOf(fault);
  // A function that hands its callers a flag is meant not to revert.
  const isReturned =
    fault.diagnostic.callers.length > 0 && fault.typeOf(assignmentOf(statement)?.target)?.base === "bool";
  if (result !== undefined && !isReturned) {
    yield check(`iszero(${result})`, "it fails", (code) => fault.after(statement, code));
  } else if (parent === statement && isCall(statement, "pop")) {
    yield {
      description: `Revert if it fails: \`if iszero(…) ${revert}\` in place of \`pop(…)\`.`,
      patches: [replace(statement.callee.span, "if iszero"), insert(statement.span.end, ` ${revert}`)],
    };
  }
}

function halts(statement: Node | undefined): boolean {
  return statement?.kind === "call" && builtin(statement.callee.name)?.halts === true;
}

/** The check goes where the call is known to have succeeded, so that a failure is still handled as before. */
export function* checkReturnedSize(fault: Fault): Iterable<Repair> {
  const { call, statement, parent } = fault;
  const output = call && accessesOf(call).find(({ writes }) => writes)?.length;
  if (!isCall(call, ...messageCalls) || !isAtom(output)) return;
  const [isShort, when] = [`lt(returndatasize(), ${fault.text(output)})`, "the answer is too short"];
  const result = resultOf(fault);
  const after = (code: string): Patch => fault.after(statement, code);
  if (result !== undefined) yield check(`and(${result}, ${isShort})`, when, after);
  if (statement.kind !== "if") return;
  if (statement.test === call) yield check(isShort, when, (code) => fault.atStart(statement.body, code));
  const stopsOnFailure =
    statement.test === parent && isCall(parent, "iszero") && halts(statement.body.statements.at(-1));
  if (stopsOnFailure) yield check(isShort, when, after);
}

export function checkCode(fault: Fault): Repair[] {
  const target = isCall(fault.call, ...messageCalls) ? fault.call.args[1] : undefined;
  if (target?.kind !== "identifier") return [];
  return checkBefore(fault, `iszero(extcodesize(${target.name}))`, `\`${target.name}\` has no code`);
}

/** How many leading bytes of a loaded word the code keeps. */
function keptBytes(fault: Fault): number | undefined {
  const { parent, statement, node } = fault;
  const amount = isCall(parent, "shr", "byte") && parent.args[1] === node ? literalValue(parent.args[0]) : undefined;
  if (amount !== undefined) return isCall(parent, "byte") ? Number(amount) + 1 : 32 - Number(amount / 8n);
  const assignment = assignmentOf(statement);
  const width = assignment?.value === node ? widthOf(fault.typeOf(assignment.target)) : undefined;
  return width && (width.kind === "bytes" ? width.bits / 8 : 32);
}

export function checkCalldataLength(fault: Fault): Repair[] {
  const place = isCall(fault.call, "calldataload") ? fault.call.args[0] : undefined;
  const [base, skipped] = isCall(place, "add") ? [place.args[0], literalValue(place.args[1])] : [place, 0n];
  const kept = keptBytes(fault);
  if (!base || skipped === undefined || kept === undefined) return [];
  if (elementBytes(fault.typeBehind(base, "offset"), "calldata") !== 1) return [];
  const name = fault.text(base).replace(/\.offset$/, "");
  return checkBefore(fault, `lt(${name}.length, ${skipped + BigInt(kept)})`, `\`${name}\` is too short`);
}

export function checkOverflow(fault: Fault): Repair[] {
  const { call, statement } = fault;
  const [a, b] = call?.args ?? [];
  const isSigned = (each: Expression | undefined): boolean => widthOf(fault.typeOf(each))?.kind === "signed";
  if (!a || !b || [a, b, assignmentOf(statement)?.target].some(isSigned)) return [];
  const result = resultOf(fault);
  const kept = [b, a].find((operand) => isAtom(operand) && fault.text(operand) !== result);
  if (isCall(call, "add") && result !== undefined && kept) {
    return [check(`lt(${result}, ${fault.text(kept)})`, "the sum wraps", (code) => fault.after(statement, code))];
  }
  if (!isAtom(a) || !isAtom(b)) return [];
  const [x, y] = [fault.text(a), fault.text(b)];
  if (isCall(call, "add")) return checkBefore(fault, `lt(add(${x}, ${y}), ${x})`, "the sum wraps");
  if (isCall(call, "sub")) return checkBefore(fault, `lt(${x}, ${y})`, "the difference wraps");
  if (!isCall(call, "mul")) return [];
  return checkBefore(fault, `iszero(or(iszero(${x}), eq(div(mul(${x}, ${y}), ${x}), ${y})))`, "the product wraps");
}

export function checkDivisor(fault: Fault): Repair[] {
  const divisor = isCall(fault.call, "div", "sdiv", "mod", "smod", "addmod", "mulmod") && fault.call.args.at(-1);
  if (!divisor || divisor.kind !== "identifier") return [];
  return checkBefore(fault, `iszero(${divisor.name})`, "the divisor is zero");
}
