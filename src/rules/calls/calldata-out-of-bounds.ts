import {
  actsOn,
  type CalldataRead,
  calldataReads,
  calldataValueAt,
  guardsOn,
  offsetLoadedFrom,
  show,
  type Site,
  succeeds,
  usedBytes,
  type Value,
} from "../../query/index.js";
import { copiedJustInCase } from "../idioms/calldata.js";
import { finding, LAX_DECODING, type Hit, type Rule } from "../rule.js";
import { code, say, when } from "../say.js";

/** No transaction can pay for more calldata. */
const LONGEST_VALUE = 1n << 32n;

export const calldataOutOfBounds: Rule = {
  id: "calldata-out-of-bounds",
  severity: "warning",
  summary: "Assembly reads before the `.offset` or past the `.length` of a calldata value.",
  explanation:
    "`calldataload` and `calldatacopy` check no bounds. Next to a `bytes` value or an array lies other calldata, " +
    "which the sender picks freely and which no hash or signature of the value covers. A selector that is loaded " +
    "from an empty payload can pass a check, while the call that follows gets no data. The word before a slice is " +
    "not its length: only an ABI-decoded value has one there.\n\n" +
    "The rule reports a read only with values for which the path succeeds and uses the outside bytes. It is a " +
    "warning, since an author may let senders spoil their own calldata. A length check before or after the read " +
    "stays quiet, as do bytes that are masked or shifted away. An internal function is judged by what the project " +
    "passes to it and, if it tests the length itself, by what that test lets through.",
  help: "Check the length first, as in `require(data.length >= 4)`, or use a Solidity slice, which checks it.",
  bad: `mapping(bytes4 => bool) allowed;

function relay(address target, bytes calldata data) external returns (bool ok) {
    bytes4 selector;
    assembly {
        selector := shl(224, shr(224, calldataload(data.offset)))
    }
    require(allowed[selector]);
    (ok,) = target.call(data);
}`,
  good: `mapping(bytes4 => bool) allowed;

function relay(address target, bytes calldata data) external returns (bool ok) {
    require(data.length >= 4);
    bytes4 selector;
    assembly {
        selector := shl(224, shr(224, calldataload(data.offset)))
    }
    require(allowed[selector]);
    (ok,) = target.call(data);
}`,
  except: [copiedJustInCase],
  *check(q) {
    for (const read of calldataReads(q)) {
      const hit = outside(read);
      if (hit) yield hit;
    }
  },
};

/** The bytes that matter, counted from the position of the read. */
function extentOf({ site, size }: CalldataRead): { from: bigint; to: Value } | undefined {
  // A copy of variable size may be rounded up to whole words.
  if (size) return { from: 0n, to: size.constant === undefined ? size.op("sub", 31n) : size };
  const used = site.result && usedBytes(site.result);
  return used && { from: used.from, to: site.value(used.to) };
}

function outside(read: CalldataRead): Hit | undefined {
  const { site, position } = read;
  const data = calldataValueAt(position);
  // An offset that was itself loaded leads into nested data, which another rule judges.
  if (!data?.length || offsetLoadedFrom(data, position)) return undefined;
  const isRawAccessor =
    !site.isWholeCall && (site.callers.length > 0 || !guardsOn(data.length).some(({ isBefore }) => isBefore));
  const extent = isRawAccessor ? undefined : extentOf(read);
  if (!extent) return undefined;
  const offset = position.op("sub", data.start);
  const [start, end] = [offset.op("add", extent.from), offset.op("add", extent.to)];
  const name = code(data.name);
  const details = { cause: LAX_DECODING, effect: { kind: "depends-on-junk" } } as const;
  const isLengthWord = !data.isSlice && start.op("add", 32n).op("lt", 32n).constant === 1n;

  // A loop that tests at its end takes one harmless turn over an empty value, so the turn must be a regular one.
  const goesOn = position.dependsOn(({ isCounter }) => isCounter)
    ? [(later: Site) => later.is("loop"), succeeds]
    : site.result
      ? [actsOn(site.result), succeeds]
      : [succeeds];
  const isShort = data.length.op("mul", data.stride).op("slt", end).op("and", data.length.op("lt", LONGEST_VALUE));
  const pastEnd = show(site, { when: isShort, then: goesOn });
  const shown = pastEnd ?? (isLengthWord ? undefined : show(site, { when: start.op("slt", 0n), then: goesOn }));
  if (!shown) return undefined;
  const where = pastEnd
    ? `past the end of ${name}`
    : `before ${name}${data.isSlice ? ", which is a slice and has no length there" : ""}`;
  const message = say`${site} reads ${where}${when(shown)}. The code then acts on calldata that the sender chooses apart from that value.`;
  // A function whose own test lets the read through breaks its word to every caller.
  return finding(site, shown, site.isWholeCall ? "possible" : "certain", message, details);
}
