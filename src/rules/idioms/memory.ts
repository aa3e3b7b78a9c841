import { type Query, reach, type Site } from "../../query/index.js";
import { contents, extentsOf, objectOf, putsBack } from "../../query/memory/index.js";
import type { Idiom } from "../rule.js";

const UNREACHABLE = 1n << 32n;

export const parkedPointer: Idiom = {
  name: "parked-pointer",
  reason:
    "A free pointer that is set to a constant beyond the reach of gas makes any allocation fail, until the author puts it back.",
  matches: (site) =>
    site.is("mstore") &&
    site.arg(0).constant === 0x40n &&
    (site.arg(1).constant ?? 0n) > UNREACHABLE &&
    !reach(site, {
      to: (later) => extentsOf(later).some(({ area, mode }) => area === "low" && mode === "read"),
      inBlock: true,
    }),
};

export const savedAndRestored: Idiom = {
  name: "saved-and-restored",
  reason: "Words that are loaded first and stored back before the block ends are as they were when Solidity resumes.",
  matches: (site) =>
    !!reach(site, { to: (later) => putsBack(later) && later.arg(0).min >= 0x80n, inBlock: true }) || putsBack(site),
};

export const checkedLayout: Idiom = {
  name: "checked-layout",
  reason: "Code that has checked a pointer to have a fixed value can address its objects by number.",
  matches: (site) =>
    !!reach(site, {
      to: (test) =>
        test.is("eq") &&
        test.args.some(({ nature }) => nature === "pointer") &&
        test.args.some(({ nature }) => nature === "constant"),
      backwards: true,
    }),
};

export const prefixIntoSlack: Idiom = {
  name: "prefix-into-slack",
  reason:
    "A string that is moved back and given a new length there grows into room that its maker left in front of it.",
  matches: (site) => {
    const isMovedThere = (other: Site): boolean => other.target !== undefined && other.arg(0).is(site.arg(0));
    return [true, false].some((backwards) => reach(site, { to: isMovedThere, inBlock: true, backwards }));
  },
};

export const zerosAsPadding: Idiom = {
  name: "zeros-as-padding",
  reason: "Zeros after the data of a byte string are padding, wherever they fall.",
  matches: (site) => site.is("mstore") && site.arg(1).constant === 0n && objectOf(site.arg(0))?.stride !== 32n,
};

export const zerosOnEntry: Idiom = {
  name: "zeros-on-entry",
  reason: "Scratch space is still zero when a call starts, which gives a cheap way to return zeros.",
  matches: (site) => {
    const [range] = site.is("return") && site.root?.visibility === "external" ? extentsOf(site) : [];
    const stretches = range?.area === "low" ? contents(range) : [];
    const isGapless = stretches.at(-1)?.holds === "stored" || stretches.every(({ holds }) => holds !== "stored");
    return stretches.length > 0 && isGapless && stretches.every(({ holds }) => holds !== "leftovers");
  },
};

export const callToNowhere: Idiom = {
  name: "call-to-nowhere",
  reason: "A call that is steered to address 0 is meant to do nothing, whatever it sends.",
  matches: (site) => site.does("call") && site.name.endsWith("call") && site.arg(1).constant === 0n,
};

export const optionalAnswer: Idiom = {
  name: "optional-answer",
  reason: "Code that accepts an empty answer loads the answer's place regardless, and lets the size decide.",
  matches: (site) => site.is("mload") && site.returndataSize.constant === undefined && site.returndataSize.max === 0n,
};

/** The constants that the file's assembly puts into variables in memory, in place of an address. */
const markersIn = (query: Query): bigint[] =>
  query.sites("assign").flatMap((site) => {
    const type = site.target?.variable.type;
    return type && "location" in type && type.location === "memory" ? (site.arg(0).constant ?? []) : [];
  });

export const markerPointer: Idiom = {
  name: "marker-pointer",
  reason: "Where assembly sets a variable in memory to a number as a marker, another function may ask for that number.",
  matches: (site) => {
    const asked = site.is("switch") ? site.cases : site.is("eq") ? site.args : [site.value(0n)];
    return (
      site.args.some(({ nature }) => nature === "pointer") &&
      site.query.once(markersIn).some((marker) => asked.some(({ constant }) => constant === marker))
    );
  },
};
