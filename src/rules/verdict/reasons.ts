import type { Breach, Verdict, Violation } from "../../query/memory/index.js";
import { code, say, when } from "../say.js";
import { actionOf } from "../violation.js";

/** One sentence: what is wrong with a block or, if that is not shown, the fact that its proof lacks. */
export function reasonOf({ violation, breach }: Verdict): string {
  if (violation) return `${wrongWith(violation)}${when(violation.grounds)}.`;
  return breach ? `${missingFrom(breach)}.` : "The analysis did not get to the block on any path.";
}

function wrongWith(violation: Violation): string {
  const { demand, how, cause, extent, culprit, value, source } = violation;
  const name = code(violation.name);
  const subject = {
    access: actionOf(extent),
    reference: say`${name} is set to ${value}`,
    "free-pointer": say`The free memory pointer is left at ${value}`,
    length: say`The length of ${name} is left at ${value}`,
  }[
    demand === "zero-slot" || demand === "pointer-slot" || demand === "budget" || demand === "not-understood"
      ? "access"
      : demand
  ];
  switch (how) {
    case "wild":
      return say`${subject}, which the caller can place anywhere in memory through ${source}`;
    case "foreign":
      return say`${subject}, but ${source} is no address in memory`;
    case "overrun":
      return `${subject}, which lies outside ${name}`;
    case "not-restored":
      return say`${culprit} borrows memory at the start of ${name}, which is not put back`;
    case "clobbered-pointer-used":
      return say`${culprit} overwrites the free memory pointer, which is then used as an address`;
    case "data-as-length":
      return `${subject}, which is data and no length`;
    case "data-as-pointer":
      return `${subject}, and holds data in the place of a pointer`;
    case "no-length":
    case "shifted":
      return `${subject}, where no length is written`;
    case "rewound":
      return say`${subject}, before ${source}, which is still in use`;
    case "unreserved":
      return `${subject}, but the free memory pointer is not moved past it`;
    case "undersized":
      return `${demand === "reference" ? name : `An object that is put in ${name}`} claims more memory than is reserved`;
    case "direct":
      if (demand === "free-pointer") return say`${culprit} overwrites the free memory pointer, which is not restored`;
      if (demand === "zero-slot") return say`${culprit} overwrites the zero slot, which is not reset`;
      return `${subject}, ${demand === "length" ? "which is more than was allocated" : wrongPlace(cause, name)}`;
  }
}

function wrongPlace(cause: Breach["cause"], name: string): string {
  switch (cause) {
    case "constant":
      return "a fixed address where no object lies";
    case "low-overflow":
      return "which runs past 0x7f into memory that Solidity owns";
    case "fixed-address":
      return "a fixed address in memory that Solidity owns";
    case "past-object":
    case "before-object":
      return `which lies outside ${name}`;
    case "stale-pointer":
      return "which Solidity has allocated since that pointer was read";
    default:
      return "which the caller can place anywhere in memory";
  }
}

function missingFrom(breach: Breach): string {
  const { demand, cause, site, extent, value, object, unbounded } = breach;
  const name = code(breach.name);
  switch (demand) {
    case "access":
      if (cause === "unknown-address")
        return say`${actionOf(extent)}, and ${value} is not known to point into memory that the block may use`;
      return `${actionOf(extent)}, and ${unbounded ? say`${unbounded} has no upper bound` : DOUBTS[cause ?? "unknown"].replace("%", name)}`;
    case "reference":
      return say`${name} is set to ${value}, ${DOUBTS[cause ?? "unknown"]}`;
    case "free-pointer":
      return say`The free memory pointer is left at ${value}, which ${DOUBTS[cause ?? "behind"]}`;
    case "zero-slot":
      return object
        ? say`${site} reads the length of ${name}, which may be the zero slot, while that may be set`
        : say`${extent?.site ?? "This code"} overwrites the zero slot, which is not known to be zero again`;
    case "length":
      return say`The length of ${name} is left at ${value}, which is not known to fit its allocation`;
    case "pointer-slot":
      return say`${site} writes among the pointers in ${name}, and the value is not known to be an object`;
    case "not-understood":
      return ASSUMPTIONS[breach.name] ?? `The analysis does not know what ${name} does to memory`;
    case "budget":
      return "The block has too many paths and loops for the analysis to finish";
  }
}

const ASSUMPTIONS: Readonly<Record<string, string>> = {
  callvalue: "It is safe only while `callvalue()` is 0, and a derived contract could add a payable caller",
  "calldata length":
    "It is safe only while its calldata arrays fit in calldata, and a caller could assign `.length` in assembly",
};

/** `%` stands for the object's name. */
const DOUBTS: Readonly<Record<NonNullable<Breach["cause"]> | "behind", string>> = {
  "low-overflow": "the range is not known to end by 0x80",
  "fixed-address": "the range is not known to end by 0x80",
  "past-object": "the range is not known to lie within %",
  "before-object": "the range lies before %, in memory of unknown use",
  "below-pointer": "the range is not known to lie at or past the free memory pointer",
  "stale-pointer": "Solidity may have allocated there since that pointer was read",
  "unknown-address": "its address is not known",
  behind: "is not known to be at or past where it stood on entry",
  "too-far": "may have moved on by an unbounded amount",
  constant: "a fixed address where no object lies",
  unreserved: "but the free memory pointer is not moved past it",
  undersized: "and it is not known to fit the memory that is reserved",
  "no-length": "where no length is written",
  moved: "inside another object, where no length is written",
  overlap: "which may share memory with another object",
  pointers: "and the pointers in it are not known to lead to objects",
  unknown: "which is not known to be a well-formed object",
};
