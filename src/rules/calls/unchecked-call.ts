import {
  type Call,
  callOf,
  callsIn,
  chooser,
  reach,
  reachEitherWay,
  show,
  type Site,
  succeeds,
  twinsOf,
  type Use,
  usesOf,
} from "../../query/index.js";
import {
  createdThenCalled,
  identityCopy,
  judgedByEffect,
  judgedByPrecompileOutput,
  resetBeforeRetry,
} from "../idioms/calls.js";
import { finding, note, type Rule } from "../rule.js";
import { code, say } from "../say.js";

export const uncheckedCall: Rule = {
  id: "unchecked-call",
  severity: "error",
  summary: "The result of a call or a creation decides nothing.",
  explanation:
    "In assembly a failed `call`, `staticcall` or `delegatecall` only gives 0, and a failed `create` or `create2` " +
    "the address 0. If nothing tests that result, in the block or in the Solidity after it, the code goes on as " +
    "though the call had worked. A result that an internal function returns is judged where the project uses it.\n\n" +
    "It is an error when a payment or a new contract is recorded regardless, when the result goes into a variable " +
    "that decides nothing, and when only the answer is tested and a revert with no data passes for one. A result " +
    "that is dropped with `pop`, or that Solidity ignores, is otherwise a warning, since a best-effort call may be " +
    "meant. A call whose own `returndatasize()` is tested in place of its result stays quiet.",
  help: "Test the result, as in `if iszero(call(…)) { revert(0, 0) }`, or hand it to code that does.",
  bad: `function notify(address hook, bytes memory data) internal {
    assembly {
        pop(call(gas(), hook, 0, add(data, 0x20), mload(data), 0, 0))
    }
}`,
  good: `function notify(address hook, bytes memory data) internal {
    assembly {
        if iszero(call(gas(), hook, 0, add(data, 0x20), mload(data), 0, 0)) { revert(0, 0) }
    }
}`,
  except: [identityCopy, judgedByPrecompileOutput, judgedByEffect, resetBeforeRetry, createdThenCalled],
  *check(q) {
    for (const call of callsIn(q)) {
      const { site, target, result } = call;
      if (!site.isBuiltin || isHeeded(call) || twinsOf(site).some((twin) => isHeeded(callOf(twin.result) ?? call)))
        continue;
      // Where the size is tested in the flag's place, a failure shows unless an empty answer passes.
      const isMeasured = usesOf(call.size, { through: "all" }).some(tells);
      if (isMeasured && !refusesFalse(call)) continue;
      const shown = show(site, { given: [[result, 0n], ...(isMeasured ? call.returning(0n) : [])], then: [succeeds] });
      if (!shown) continue;
      const record = recordOf(call);
      const subject = call.creates
        ? `the address that ${code(site.name)} gives`
        : say`the result of this ${code(site.name)} to ${target}`;
      const isCertain = record !== undefined || isMeasured || isForgotten(call);
      yield finding(
        site,
        shown,
        isCertain ? "certain" : "possible",
        `Nothing tests ${subject}. ${consequenceOf(call, isMeasured, record)}.`,
        {
          help: call.creates
            ? "Revert if the address is zero, as in `if iszero(created) { revert(0, 0) }`."
            : undefined,
          related: [note(record, "This takes effect even if it failed.")],
          cause: isCertain ? undefined : "the dropped results",
          effect: { kind: "failure-ignored" },
        },
      );
    }
  },
};

/** A use through which a value decides something, or gets to code that can test it. */
const tells = ({ kind, site }: Use): boolean =>
  !["computed", "output"].includes(kind) && (kind !== "range" || site.is("mload"));

function isHeeded({ site, result, creates }: Call): boolean {
  const uses = usesOf(result, { through: "all" }).filter(tells);
  // A new address is as good as lost in a log or in storage, and to a caller from outside.
  if (creates)
    return uses.some(
      ({ kind }) =>
        kind === "tested" ||
        (kind === "memory"
          ? !reach(site, { to: (later) => later.does("log"), nearby: true })
          : kind === "returned" && !site.isWholeCall),
    );
  // A loop that only carries the flag along keeps that of its last call.
  const isLate = (use: Use): boolean =>
    use.via.length === 0 && !use.operand.is(result) && !reach(use.site, { to: (later) => later === site });
  return uses.length > 0 && !(uses.every(isLate) && reach(site, { to: (later) => later === site }));
}

const refusesFalse = (call: Call): boolean =>
  call.answers.length > 0 &&
  !show(call.site, {
    given: [...call.returning(32n), ...call.answers.map(({ word }) => [word, 0n] as const)],
    then: [succeeds],
  });

/** The flag is kept in a variable, as though to be tested, and it is tested for no caller and given to none. */
function isForgotten({ site, result, creates }: Call): boolean {
  if (callsIn(site.query).some((other) => other.site.span === site.span && isHeeded(other))) return false;
  const uses = usesOf(result);
  const isDropped = uses.some((use) => use.site.is("pop") || use.output?.variable.kind === "return");
  return !creates && !isDropped && !!reach(site, { to: (later) => later.is("assign"), unless: () => true });
}

/** What books a new contract, or the ether that a call sends: it records the amount, or rewrites where that came from. */
function recordOf({ site, ether, creates }: Call): Site | undefined {
  if (!ether) return creates ? reachEitherWay(site, (other) => other.does("record")) : undefined;
  const isOwed =
    chooser(ether) === "state" && ether.dependsOn((each) => each.nature === "loaded" || each.nature === "given");
  const books = (other: Site): boolean =>
    (isOwed && other.does("write storage")) ||
    (other.does("record") && ether.constant === undefined && other.args.some((each) => each.dependsOn(ether)));
  return reachEitherWay(site, books);
}

function consequenceOf(
  { site, ether, creates, hasInput, answers }: Call,
  isMeasured: boolean,
  record: Site | undefined,
): string {
  if (creates) return "A failed creation gives 0, and the code goes on with that as the new contract";
  if (isMeasured) return "Empty returndata is accepted, so a revert with no data passes for a success";
  if (ether && (record ?? !hasInput))
    return say`If it fails, ${ether} stays in the contract ${record ? "but is recorded as paid" : "and the code goes on as though it were paid"}`;
  const isRead = answers.length > 0 || (site.is("staticcall") && site.arg(5).max > 0n);
  return isRead
    ? "If it fails, its output area holds old bytes or revert data, which pass for the answer"
    : "If it fails, the code goes on as though it had worked";
}
