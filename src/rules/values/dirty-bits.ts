import {
  always,
  bitLength,
  chooser,
  extractOf,
  fieldsOfWord,
  type Grounds,
  type Guard,
  guardsOn,
  isChosenBy,
  isFromPackedBytes,
  isJudgedAlone,
  isWorkingValue,
  MAX_WORD,
  type NarrowWord,
  narrowWords,
  reach,
  show,
  SIGN_BIT,
  significantBits,
  type Site,
  succeeds,
  suspected,
  type Use,
  usesBeyond,
  usesOf,
  type Value,
  variableAt,
  wholeUsesOf,
} from "../../query/index.js";
import type { Type } from "../../solidity/model.js";
import { argumentIn, finding, type Hit, note, type Rule } from "../rule.js";
import { code, fateOf, say, typeName } from "../say.js";

const MAX_USES = 4;
const CAUSES = { cast: "the cast of", carry: "the unchecked", assignment: "the load of" } as const;
const ADDRESS = { kind: "address" } as const;

export const dirtyBits: Rule = {
  id: "dirty-bits",
  severity: "error",
  summary: "A value narrower than 256 bits is used whole while its unused bits may hold other data.",
  explanation:
    "Solidity cleans a narrow value when its own code uses it, and not when assembly does. After `uint160(word)`, " +
    "after `unchecked` arithmetic, or after assembly loads a whole word into an `address`, the other bits are " +
    "still there. Comparing, hashing, storing or passing on that word gives another result than the value would.\n\n" +
    "It is an error when those bits are shown to hold data: the caller picks them, or they are another field of a " +
    "packed word. It is a warning when they only may, when only its other uses show a raw word to be an address, " +
    "and under `viaIR`, which cleans after a cast today without promising to. ABI-decoded parameters, values that " +
    "are cleaned or checked to fit, and uses that ignore the unused bits, such as the target of a call, stay " +
    "quiet. A parameter of an internal function is judged by what the project passes to it.",
  help: "Clean the value before using it whole.",
  bad: `function isCaller(uint256 entry) external view returns (bool same) {
    address owner = address(uint160(entry));
    assembly {
        same := eq(owner, caller())
    }
}`,
  good: `function isCaller(uint256 entry) external view returns (bool same) {
    address owner = address(uint160(entry));
    assembly {
        same := eq(shr(96, shl(96, owner)), caller())
    }
}`,
  *check(q) {
    for (const word of narrowWords(q)) {
      const { cause, type, source, span } = word;
      const wrong = (type.kind === "int" && cause !== "assignment" ? MAX_WORD : source.bits) & ~significantBits(type);
      const belief = wrong === 0n ? undefined : beliefIn(word);
      if (!belief || isWorkingValue(word)) continue;
      for (const use of wholeUsesOf(word, wrong).slice(0, MAX_USES)) {
        const grounds = groundsFor(use, word, belief);
        if (!grounds) continue;
        // The IR pipeline cleans after a cast today, without promising to.
        const isCleaned = cause !== "assignment" && q.settings?.viaIR;
        const made = say`${CAUSES[cause]} ${source.origin}`;
        yield hit(use, type, made, grounds, isCleaned ? "possible" : harmOf(grounds, belief), span);
        break;
      }
    }
    for (const load of q.builtins("calldataload", "sload", "tload")) yield* rawWord(load);
  },
};

/** Whether the word holds another field above a bit: by solc's layout, or because the code cuts one out. */
const hasFieldFrom = (word: Value, bit: number): boolean =>
  fieldsOfWord(word).some(({ offset }) => 8 * offset >= bit) ||
  usesOf(word, { through: [], anywhere: true }).some(
    ({ site, position, other }) => site.is("shr", "sar") && position === 1 && (other.constant ?? 0n) >= bit,
  );

/** How sure it is that the other bits hold data. Undefined for a number that its author may know to fit. */
function beliefIn({ cause, source, type }: Pick<NarrowWord, "cause" | "source" | "type">): Grounds | undefined {
  if (cause === "carry") return isChosenBy(source, "sender") && source.nature === "computed" ? suspected : undefined;
  const { word, from, slot, isPlain } = extractOf(source);
  if (!isPlain || word.nature === "size") return undefined;
  // Reading a packed variable from the wrong end of its slot is a mistake of its own.
  if (
    slot &&
    from === 0 &&
    fieldsOfWord(word).some(({ variable, offset }) => offset > 0 && variable && variable === variableAt(slot, "slot"))
  )
    return undefined;
  if (hasFieldFrom(word, from + bitLength(significantBits(type)))) return always;
  if (cause === "cast") {
    if (chooser(word) === "sender" || word.nature === "hash") return always;
    return from > 0 || type.kind === "fixed-bytes" || bitLength(significantBits(type)) === 160 ? suspected : undefined;
  }
  // A word of the sender's own may be dirty only to the sender's harm. One of packed bytes always is.
  return from % 8 === 0 && (chooser(word) === "sender" || isFromPackedBytes(word)) ? suspected : undefined;
}

/** Any test of the whole word against a limit, and any unseen code that gets it, may be the check that it fits. */
const limits = ({ kind, isBefore, narrows, subject }: Guard): boolean =>
  kind === "unseen"
    ? isBefore
    : kind === "test" && narrows && (isBefore || subject.dependsOn(({ constant = 0n }) => constant > 0xffn));

/** Undefined if the guards keep the other bits clear. */
function groundsFor(
  { site }: Use,
  { source, holders, type }: Pick<NarrowWord, "source" | "holders" | "type">,
  belief: Grounds,
): Grounds | undefined {
  if (chooser(source) !== "sender") return guardsOn(source.at(site)).some(limits) ? undefined : belief;
  const clean =
    type.kind === "int"
      ? site.value(BigInt(type.bits / 8 - 1)).op("signextend", source)
      : source.op("and", significantBits(type));
  const given = holders.filter((holder) => !holder.is(source)).map((holder) => [holder, source] as const);
  const shown = show(site, {
    given,
    when: clean.op("eq", source).op("iszero"),
    trying: [MAX_WORD, SIGN_BIT, 1n],
    then: site.canSucceed ? [succeeds] : [],
  });
  return shown;
}

/** Where the shape alone suggests the mistake, inputs that show it may still be ones that the author accepts. */
const harmOf = (grounds: Grounds, belief: Grounds): Hit["harm"] =>
  grounds.evidence === "path" && belief !== always ? "possible" : "certain";

/** A loaded word that no variable types is still meant as an address when it is also used as one. */
function* rawWord(load: Site): Iterable<Hit> {
  const word = load.result;
  if (!word || word.max <= significantBits(ADDRESS) || word.type) return;
  const whole = usesBeyond(word, significantBits(ADDRESS)).filter(
    ({ first, kind }) => !first.reference && ["compared", "slot", "hashed"].includes(kind),
  );
  const isAccount = ({ kind, via, other, site }: Use): boolean =>
    kind === "slot"
      ? via.length === 0 && load.query.builtins(site.name).some((each) => each.arg(0).nature === "account")
      : site.is("eq") && via.length === 0 && other.nature === "account";
  const takesAddress = ({ kind, output, bits }: Use): boolean =>
    (kind === "account" || output?.variable.type.kind === "address") && bits === significantBits(ADDRESS);
  const use =
    whole.find(isAccount) ??
    (whole.length > 0 && load.is("calldataload") && usesOf(word).some(takesAddress) ? whole[0] : undefined);
  const meant = { cause: "assignment", source: word, holders: [], type: ADDRESS } as const;
  const isAlone = !load.isWholeCall && load.is("calldataload") && isJudgedAlone(load);
  const grounds = use && (isAlone || beliefIn(meant)) && groundsFor(use, meant, suspected);
  if (grounds)
    yield hit(use, ADDRESS, say`the load of ${word.origin}`, grounds, harmOf(grounds, suspected), use.first.site.span);
}

function cleaning(name: string, type: Type): string {
  const bits = "bits" in type ? type.bits : bitLength(significantBits(type));
  if (type.kind === "int") return `signextend(${bits / 8 - 1}, ${name})`;
  const [inner, outer] = type.kind === "fixed-bytes" ? ["shr", "shl"] : ["shl", "shr"];
  return `${outer}(${256 - bits}, ${inner}(${256 - bits}, ${name}))`;
}

function hit(use: Use, meant: Type, made: string, grounds: Grounds, harm: Hit["harm"], span: Hit["span"]): Hit {
  const { first } = use;
  const type = first.reference?.variable.type ?? meant;
  const assigns = (earlier: Site): boolean => earlier.is("assign") && earlier.arg(0).is(first);
  const place = (first.site.is("exit") && reach(first.site, { to: assigns, backwards: true })) || first.site;
  const message = say`${first.node ? first : "This"} holds a value of type ${typeName(type)}, but its ${type.kind === "fixed-bytes" ? "lower" : "upper"} bits ${grounds.evidence === "path" && harm === "certain" ? "still hold" : "may still hold"} what ${made} left there. The whole word is ${fateOf(use)}, so those bits change the outcome.`;
  const index = first.site.args.indexOf(first);
  const isUnsigned = type.kind !== "int" && type.kind !== "fixed-bytes" && first.site.isBuiltin;
  return finding(place, grounds, harm, message, {
    help: `Clean it first: ${code(cleaning(first.node?.kind === "identifier" ? first.node.name : "value", type))}.`,
    related: [
      note(span === first.site.span ? undefined : { span }, "The unused bits are not cleared here."),
      note(use.site === first.site || use.output ? undefined : use.site, `It is ${fateOf(use)} here.`),
    ],
    effect: isUnsigned
      ? argumentIn(first.site, index, significantBits(type) + 1n, MAX_WORD, `which is wider than ${typeName(type)}`)
      : undefined,
  });
}
