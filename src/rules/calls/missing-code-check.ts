import {
  type Call,
  callsIn,
  type Guard,
  guardsOn,
  isChosenBy,
  keyOf,
  type Milestone,
  reach,
  show,
  type Shown,
  type Site,
} from "../../query/index.js";
import { calledBefore } from "../idioms/calls.js";
import { finding, note, type Rule } from "../rule.js";
import { code, say } from "../say.js";

export const missingCodeCheck: Rule = {
  id: "missing-code-check",
  severity: "error",
  summary: "Empty returndata is taken as success from an address that may have no code.",
  explanation:
    "A call to an address with no code succeeds and returns nothing. Code that accepts an empty answer, as it must " +
    "for some tokens, therefore accepts a token that is not deployed yet, and credits a transfer that never " +
    "happened.\n\n" +
    "The rule looks at calls to an address that the caller of an external function picks, so a library's transfer " +
    "helper is judged where the project uses it. It is an error when the code rejects a false answer, accepts an " +
    "empty one and credits the transfer. It is a warning when nothing is credited, when the code calls a fixed " +
    "function and asks for no answer, or when the target of a `delegatecall` is only checked not to be zero. So is a " +
    "call to a mapping's entry that may be unset.\n\n" +
    "A test of `extcodesize`, before or after the call, stays quiet. So do an address that is looked up in an " +
    "allow-list, an ether send, and a call that only forwards the caller's data.",
  help: "When the returndata is empty, also require `extcodesize(target)` to be non-zero.",
  bad: `mapping(address => uint256) credit;

function deposit(address token, uint256 amount) external {
    bytes memory data = abi.encodeWithSelector(0x23b872dd, msg.sender, address(this), amount);
    assembly {
        if iszero(call(gas(), token, 0, add(data, 0x20), mload(data), 0, 0x20)) { revert(0, 0) }
        if iszero(or(iszero(returndatasize()), eq(mload(0), 1))) { revert(0, 0) }
    }
    credit[token] += amount;
}`,
  good: `mapping(address => uint256) credit;

function deposit(address token, uint256 amount) external {
    bytes memory data = abi.encodeWithSelector(0x23b872dd, msg.sender, address(this), amount);
    assembly {
        if iszero(extcodesize(token)) { revert(0, 0) }
        if iszero(call(gas(), token, 0, add(data, 0x20), mload(data), 0, 0x20)) { revert(0, 0) }
        if iszero(or(iszero(returndatasize()), eq(mload(0), 1))) { revert(0, 0) }
    }
    credit[token] += amount;
}`,
  except: [calledBefore],
  *check(q) {
    for (const call of callsIn(q)) {
      const { site, target, answers } = call;
      const key = keyOf(target);
      const picked = key ?? target;
      if (call.creates || !isChosenBy(picked, "sender") || !expectsCode(call)) continue;
      if (guardsOn(target).some(vetsAddress) || (key && guardsOn(key).some(({ isBefore }) => isBefore))) continue;
      const shown = show(site, { given: [[call.result, 1n], ...call.returning(0n)], when: picked, then: [endsWell] });
      if (!shown) continue;
      const credit = creditFor(call, shown);
      // A payment that was debited first harms only whoever named the address, and libraries leave that to them.
      const isOwnCode = site.span.source === site.root?.span.source;
      if (!credit && !(key && site.is("delegatecall")) && !(answers.length > 0 && isOwnCode)) continue;
      const message = say`The ${code(site.name)} to ${target} counts as a success when it returns nothing, and nothing checks that the address has code. The caller can name ${key ? "a key that was never set" : "an empty account"}, and the code goes on as though the call had been carried out.`;
      yield finding(
        site.isBuiltin ? site : (answers[0]?.load ?? site),
        shown,
        credit && answers.length > 0 && !key ? "certain" : "possible",
        message,
        {
          related: [note(credit, "This takes effect all the same.")],
          effect: { kind: "empty-account" },
          statement: site.span,
        },
      );
    }
  },
};

/** A list or unseen code that has looked at the address, or any test of its code. */
const vetsAddress = ({ isBefore, narrows, subject }: Guard): boolean =>
  (isBefore && narrows) || subject.dependsOn((each) => each.isResultOf("extcodesize", "extcodehash"));

/** The call ends well, and without a `false` that tells its caller otherwise. */
const endsWell: Milestone = (site, trial) =>
  site.does("succeed") &&
  !(
    site.is("finish") &&
    site.args.some((result, index) => site.root?.returns[index]?.type.kind === "bool" && !trial.valueOf(result))
  );

/** Whether the code means to run a contract: it refuses a false answer, or picks the function, or rules out only zero. */
function expectsCode(call: Call): boolean {
  const { site, target, answers } = call;
  if (keyOf(target)) return site.isBuiltin && call.hasInput;
  if (site.is("delegatecall") && target.min === 1n) return true;
  if (answers.length === 0) return site.is("call") && !call.hasOutputArea && call.picksFunction;
  const refusal = [
    [call.result, 1n] as const,
    ...call.returning(32n),
    ...answers.map(({ word }) => [word, 0n] as const),
  ];
  return !show(site, { given: refusal, then: [endsWell] });
}

/** What is recorded for the call: anything, if it names the contract as a transfer into it does; else what follows it. */
function creditFor({ site, input }: Call, shown: Shown): Site | undefined {
  const paysIn = site.is("delegatecall") || input.some((word) => word.dependsOn((each) => each.isResultOf("address")));
  const records = (other: Site): boolean => other.does(paysIn ? "record" : "write storage");
  const end = shown.reached[0];
  return (
    reach(site, { to: records, unless: (later) => later === end }) ??
    (paysIn ? reach(site, { to: records, backwards: true, nearby: true }) : undefined)
  );
}
