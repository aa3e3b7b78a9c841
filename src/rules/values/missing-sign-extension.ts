import {
  always,
  bitLength,
  declaredFieldOf,
  extractOf,
  lowMask,
  MAX_WORD,
  narrowWords,
  type Query,
  SIGN_BIT,
  signOf,
  type Use,
  usesBeyond,
  type Value,
  wholeUsesOf,
} from "../../query/index.js";
import { argumentIn, finding, note, type Rule } from "../rule.js";
import { code, fateOf, say } from "../say.js";

export const missingSignExtension: Rule = {
  id: "missing-sign-extension",
  severity: "error",
  summary: "A signed field is cut out of a word with `shr` or a mask, and used without its sign.",
  explanation:
    "`shr` and `and` fill the upper bits with zeros, so a negative field of 128 bits becomes a number near 2^128. " +
    "Solidity extends the sign when it reads an `int128` variable, but assembly that goes on with the word does " +
    "not.\n\n" +
    "It is an error when the field is known to be signed, by the storage layout or by the variable that takes it, " +
    "and a comparison, a division or a wider variable depends on its upper bits. It is also one when such a field is " +
    "tested for being negative, which it never is. A field that is only handed to Solidity at its own width, " +
    "extended later or packed again stays quiet.",
  help: "Take the top field of a word with `sar`, and extend any other with `signextend`.",
  bad: `function isBelow(uint256 packed, int256 limit) internal pure returns (bool below) {
    int128 net;
    assembly {
        net := shr(128, packed)
        below := slt(net, limit)
    }
}`,
  good: `function isBelow(uint256 packed, int256 limit) internal pure returns (bool below) {
    int128 net;
    assembly {
        net := sar(128, packed)
        below := slt(net, limit)
    }
}`,
  *check(q) {
    for (const site of q.builtins("shr", "and")) {
      const field = site.result;
      const width = bitLength(field?.bits ?? 0n);
      const isCut =
        field?.nature === "computed" &&
        width % 8 === 0 &&
        field.max === lowMask(width) &&
        !site.args.some((each) => each.is(field));
      const fault = isCut && width < 256 ? faultOf(field, width) : undefined;
      if (!fault) continue;
      const [use, why] = fault;
      const message = say`${site} fills the bits above this field with zeros. ${why}, and a negative value is ${fateOf(use)} as a positive one near 2^${width}.`;
      const isTopField = site.is("shr") && site.arg(0).constant === BigInt(256 - width);
      yield finding(site, always, "certain", message, {
        help: `Extend the sign with ${code(`signextend(${width / 8 - 1}, …)`)}, or take the top field of a word with \`sar\`.`,
        related: [note(use.output ? undefined : use.site, `It is ${fateOf(use)} here.`)],
        effect: isTopField ? argumentIn(site, 1, SIGN_BIT, MAX_WORD, "whose top field is negative", true) : undefined,
      });
    }
  },
};

/** A use that needs the sign, and why the field is taken to have one. */
function faultOf(field: Value, width: number): [Use, string] | undefined {
  const { site } = field;
  const declared = declaredFieldOf(field);
  if (declared ? declared.type.kind !== "int" || declared.type.bits !== width : !extractOf(field).isPlain)
    return undefined;
  const [meant, wrong] = [lowMask(width), MAX_WORD ^ lowMask(width)];
  const mayBeNegative = (use: Use): boolean => field.at(use.site).max === meant;
  for (const word of narrowWords(site.query)) {
    if (!word.source.is(field) || word.type.kind !== "int" || word.type.bits !== width) continue;
    // ABI encoding extends the sign, while packing wants the zeros.
    const isEncoded = ({ via, kind }: Use): boolean => via.join() === "mstore" && kind !== "hashed";
    const use = wholeUsesOf(word, wrong).find(
      (each) => mayBeNegative(each) && (readsAsSigned(each) || isEncoded(each)),
    );
    if (use) return [use, `${code(word.name ?? "")} is ${code(`int${width}`)}`];
  }
  if (!declared && (site.callers.length > 0 || !site.query.once(comparedAsSigned).has(field.identity)))
    return undefined;
  const use = usesBeyond(field, meant, wrong).find(
    (each) => mayBeNegative(each) && (declared ? readsAsSigned(each) : each.operand.is(field) && testsSign(each)),
  );
  return (
    use && [
      use,
      declared
        ? `It is the ${code(`int${width} ${declared.name.replace(/.*\./, "")}`)}`
        : "It is tested for being negative",
    ]
  );
}

const comparedAsSigned = (q: Query): Set<object> =>
  new Set(q.builtins("slt", "sgt").flatMap(({ args }) => args.map(({ identity }) => identity)));

/** `slt(x, 0)`, or a comparison with a negative constant. */
const testsSign = ({ site, other: { constant }, position }: Use): boolean =>
  site.is("slt", "sgt") &&
  constant !== undefined &&
  (constant >= SIGN_BIT || (constant === 0n && position === (site.is("slt") ? 0 : 1)));

function readsAsSigned({ site, other, output, via }: Use): boolean {
  if (output) return output.variable.type.kind === "int";
  const isSigned = signOf(other) === "int" || (other.constant ?? 0n) >= SIGN_BIT;
  return site.is("slt", "sgt") || via.includes("sdiv") || via.includes("smod") || (site.is("eq") && isSigned);
}
