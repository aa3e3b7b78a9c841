import { isCallable, membersOf, type Member } from "../../execution/source/members.js";
import type { Token } from "../../project/outline/tokens.js";
import { mostCandidates, similarity } from "../change/match.js";
import type { Unit } from "../check/unit.js";
import { groupBy } from "../collections.js";

/** Two functions that share less than this are different functions. */
const leastSimilarity = 0.5;
const locations = new Set(["memory", "calldata", "storage", "payable"]);

export const functionsOf = ({ file }: Unit): Member[] =>
  membersOf(file).filter((member) => isCallable(member) && member.kind !== "modifier");

/** Each function of the head with the one of the base that it continues, even if it was moved or renamed. */
export function pairFunctions(head: readonly Member[], base: readonly Member[]): Map<Member, Member> {
  const pairs = new Map<Member, Member>();
  const unpaired = new Set(base);
  const owner = ({ container, name }: Member): string => `${container?.name ?? ""}.${name}`;
  const pairBy = (
    keyOf: (member: Member) => string,
    choose: (member: Member, among: Member[]) => Member | undefined,
  ): void => {
    const candidates = groupBy(unpaired, keyOf);
    for (const member of head.filter((each) => !pairs.has(each))) {
      const earlier = choose(member, candidates.get(keyOf(member))?.filter((each) => unpaired.has(each)) ?? []);
      if (earlier) pairs.set(member, earlier);
      if (earlier) unpaired.delete(earlier);
    }
  };
  pairBy(
    (member) => `${member.file.path} ${owner(member)}${typesOf(member)}`,
    (_, [first]) => first,
  );
  pairBy(
    (member) => `${owner(member)}${typesOf(member)}`,
    (_, [first]) => first,
  );
  // Its types may only be spelled otherwise.
  pairBy(
    (member) => `${member.file.path} ${owner(member)}`,
    (member, among) => (among.length === 1 ? among[0] : mostAlike(member, among)),
  );
  pairBy(
    (member) => `${member.file.path} ${member.name}${typesOf(member)}`,
    (_, among) => (among.length === 1 ? among[0] : undefined),
  );
  pairBy((member) => `${member.kind}${typesOf(member)}`, mostAlike);
  return pairs;
}

function mostAlike(member: Member, among: readonly Member[]): Member | undefined {
  if (among.length === 0) return undefined;
  const own = neighboursIn(member);
  const scores = among.slice(0, mostCandidates).map((each) => similarity(own, neighboursIn(each)));
  const best = Math.max(...scores);
  return best < leastSimilarity ? undefined : among[scores.indexOf(best)];
}

/** Of the body alone, as all headings are alike. */
function neighboursIn({ tokens, header }: Member): Set<string> {
  return new Set(tokens.slice(header.length).map(({ text }, at, all) => `${text} ${all[at + 1]?.text ?? ""}`));
}

/** The parameter list without names and locations. */
function typesOf({ header }: Member): string {
  const types: Token[] = [];
  let depth = 0;
  for (const [at, token] of header.entries()) {
    if (token.text === "(") depth++;
    const isName =
      token.kind === "word" &&
      [",", ")"].includes(header[at + 1]?.text ?? "") &&
      !["(", ",", "."].includes(header[at - 1]?.text ?? "");
    if (depth > 0 && !isName && !locations.has(token.text)) types.push(token);
    if (token.text === ")" && --depth === 0) break;
  }
  return types.map(({ text }) => (text === "uint" || text === "int" ? `${text}256` : text)).join("");
}
