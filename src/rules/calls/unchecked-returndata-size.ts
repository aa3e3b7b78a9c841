import {
  actsOn,
  type Answer,
  type Call,
  callOf,
  callsIn,
  chooser,
  type Grounds,
  guardsOn,
  passes,
  reach,
  show,
  type Shown,
  type Site,
  succeeds,
  suspected,
  usesOf,
} from "../../query/index.js";
import { pinnedCode, typedCallee } from "../idioms/calls.js";
import { finding, type Hit, note, type Rule } from "../rule.js";
import { code, say } from "../say.js";

/** `ecrecover` and `P256VERIFY` reject a signature by succeeding with no output. */
const SIGNATURE_PRECOMPILES = [1n, 0x100n];
const LAST_STANDARD_PRECOMPILE = 0x11n;

export const uncheckedReturndataSize: Rule = {
  id: "unchecked-returndata-size",
  severity: "error",
  summary: "The output of a call is read with no check that the call returned that much.",
  explanation:
    "A call can succeed and return less than its output area holds, and the rest of the area keeps its old bytes. " +
    "An account with no code returns nothing, and so does `ecrecover` for a bad signature. Code that loads the " +
    "area then takes leftovers, often the call's own input, for the answer. The same holds for the `bytes` of a " +
    "low-level call in Solidity.\n\n" +
    "It is an error when the caller picks the target or the target is a signature precompile. A word that is " +
    "only compared with a constant is reported only if the leftovers can equal it. A check for fewer bytes than are read is a warning whatever the target, and so " +
    "is a library function that takes any address. So is a `returndatacopy` of a fixed size with no check, which " +
    "halts and burns all gas on a short answer.\n\n" +
    "A size check before or after the load stays quiet. So do an output word that was cleared or preset, leftovers " +
    "that cannot pass the test, and a callee that the contract itself has chosen: a constant, an immutable or an " +
    "address from storage.",
  help: "Check the size as well as the result, as in `if lt(returndatasize(), 0x20) { revert(0, 0) }`.",
  bad: `function signer(bytes32 hash, uint256 v, bytes32 r, bytes32 s) external view returns (address who) {
    assembly {
        let p := mload(0x40)
        mstore(p, hash)
        mstore(add(p, 0x20), v)
        mstore(add(p, 0x40), r)
        mstore(add(p, 0x60), s)
        if iszero(staticcall(gas(), 1, p, 0x80, p, 0x20)) { revert(0, 0) }
        who := mload(p)
    }
}`,
  good: `function signer(bytes32 hash, uint256 v, bytes32 r, bytes32 s) external view returns (address who) {
    assembly {
        let p := mload(0x40)
        mstore(p, hash)
        mstore(add(p, 0x20), v)
        mstore(add(p, 0x40), r)
        mstore(add(p, 0x60), s)
        if iszero(staticcall(gas(), 1, p, 0x80, p, 0x20)) { revert(0, 0) }
        if lt(returndatasize(), 0x20) { revert(0, 0) }
        who := mload(p)
    }
}`,
  except: [pinnedCode, typedCallee],
  *check(q) {
    for (const call of callsIn(q).filter(mayFallShort)) {
      const answers = call.answers.filter(({ left }) => left !== "preset");
      yield* answers.flatMap((answer) => missing(call, answer) ?? cutShort(call, answer) ?? []).slice(0, 1);
    }
    for (const copy of q.builtins("returndatacopy")) yield* fixedCopy(copy);
  },
};

const verifiesSignature = ({ target }: Call): boolean => SIGNATURE_PRECOMPILES.includes(target.constant ?? 0n);

/** Past the end of a `bytes` value lies other memory, so there a constant address is trusted only as a precompile. */
const mayFallShort = (call: Call): boolean =>
  verifiesSignature(call) ||
  chooser(call.target) !== "nobody" ||
  (!call.site.isBuiltin && (call.target.constant ?? 0n) > LAST_STANDARD_PRECOMPILE);

/** Inputs with which the call returns so many bytes, and the word is then acted on. */
function showWith(bytes: bigint, call: Call, { load, word }: Answer): Shown | undefined {
  const { site, target, result } = call;
  const given = [[result, result.at(load).max === 0n ? 0n : 1n] as const, ...call.returning(bytes)];
  const isPicked = ["sender", "internal caller"].includes(chooser(target));
  const shown = show(site, {
    given,
    when: isPicked ? target : undefined,
    then: [passes(load), actsOn(word), succeeds],
  });
  const use = shown?.reached[1];
  // An internal function that hands the raw outcome back leaves the checks to its callers.
  if (!site.isWholeCall && use?.is("finish") && use.args.some((each) => each.is(result) || each.is(call.size)))
    return undefined;
  const fails = usesOf(word).some(
    ({ site: test }) => test.is("eq") && test.result && shown?.valueOf(test.result) === 0n,
  );
  return fails ? undefined : shown;
}

function missing(call: Call, answer: Answer): Hit | undefined {
  const { load, word, offset, left } = answer;
  const hasFailed = call.result.at(load).max === 0n;
  const isMatched = usesOf(word).every(({ kind, site, other }) =>
    kind === "tested" ? site.is("switch") : site.is("eq") && other.constant !== undefined,
  );
  // Revert data that is only matched against a selector fails the match if it is short.
  const shown = hasFailed && isMatched ? undefined : showWith(offset, call, answer);
  if (!shown) return undefined;
  const isChecked = offset > 0n && guardsOn(call.size.at(load)).length > 0;
  const isTrusted = !verifiesSignature(call) && !["sender", "internal caller"].includes(chooser(call.target));
  const needsLuck = isMatched && left !== "its own input";
  const why = verifiesSignature(call)
    ? "For a bad signature the precompile succeeds with no output"
    : hasFailed
      ? "A failed call can give any revert data, or none"
      : offset === 0n
        ? "An account with no code succeeds with no output"
        : `The call can succeed with only ${offset} bytes`;
  // Scratch space is still zero when a call begins, which the author may count on. Only a contract gives half an answer.
  const isCertain = isTrusted
    ? isChecked || !call.site.isBuiltin
    : offset === 0n && !needsLuck && !hasFailed && left !== "blank scratch space";
  return hit(
    call,
    answer,
    isTrusted || needsLuck ? suspected : shown,
    isCertain,
    `${why}, and ${left} is taken as the answer`,
    shown,
  );
}

/** The size is checked against a number, and that is less than what is read. */
function cutShort(call: Call, answer: Answer): Hit | undefined {
  const { offset, load } = answer;
  const shown = guardsOn(call.size.at(load)).length > 0 ? showWith(offset + 31n, call, answer) : undefined;
  if (!shown || showWith(offset + 1n, call, answer)) return undefined;
  const why = `The check lets ${offset + 31n} bytes pass, and the rest of the word is ${answer.left}`;
  return {
    ...hit(call, answer, suspected, true, why, shown),
    span: load.span,
    related: [note(call.site, "The call is made here.")],
  };
}

function hit(
  { site, target }: Call,
  { load, offset }: Answer,
  grounds: Grounds,
  isCertain: boolean,
  why: string,
  { reached: [, use] }: Shown,
): Hit {
  const message = say`${load} reads the output of the ${code(site.name)} to ${target}, and nothing checks that it has ${offset + 32n} bytes. ${why}.`;
  return finding(site.isBuiltin ? site : load, grounds, isCertain ? "certain" : "possible", message, {
    help: site.isBuiltin
      ? undefined
      : `Check that the returned \`bytes\` have a length of at least ${offset + 32n} first.`,
    related: [
      site.isBuiltin ? note(load, "The output is read here.") : note(site, "The call is made here."),
      note(use?.is("finish") ? undefined : use, "It is used here."),
    ],
    effect: { kind: "short-answer" },
    statement: site.span,
  });
}

function* fixedCopy(copy: Site): Iterable<Hit> {
  const [from, size] = [copy.arg(1).constant, copy.arg(2).constant];
  const call = callOf(copy.returndataSize);
  if (from === undefined || !size || (call && !mayFallShort(call)) || !copy.canSucceed) return;
  const origin = call?.site ?? reach(copy, { to: (earlier) => earlier.does("call"), backwards: true });
  const shown =
    origin &&
    !guardsOn(copy.returndataSize).some(({ isBefore }) => isBefore) &&
    show(copy, { given: [[copy.returndataSize, 0n]] });
  const message = say`${copy} needs ${from + size} bytes of returndata, and nothing checks \`returndatasize()\`. A shorter answer, such as that of a token which returns nothing, halts the code and burns all its gas.`;
  if (shown) yield finding(copy, shown, "possible", message, { related: [note(origin, "The call is made here.")] });
}
