import type { SourceFile } from "../../project/model.js";
import type { MemberGraph } from "./graph.js";
import { isCallable, membersOf, says, type Member } from "./members.js";

const stub = "{revert();}";
const storageWords = /\b([st]load|storage)\b/;
const embedded = /\bnew (\w+)|\btype \( (\w+) \) \. (?:creation|runtime)Code/g;

/** The members that a harness for some functions needs: what they use, their callers, and what prepares their state. */
export function neededFor(subjects: readonly Member[], graph: MemberGraph): Set<Member> {
  const companions = subjects.flatMap((subject) => [...callersOf(subject, graph), ...setupsOf(subject, graph)]);
  const fixed = graph.members.filter((member) => member.kind !== "function" || !isCallable(member));
  // A function that stays without its body still has its modifiers' arguments, and a contract its bases' arguments.
  const headers = [
    ...graph.members
      .filter((member) => !isRemovable(member))
      .flatMap(({ header }) => header.slice(2).map(({ text }) => text)),
    ...new Set(graph.members.flatMap(({ container }) => [...(container?.heading ?? [])])),
  ];
  const mentioned = [...new Set(headers)].flatMap((name) => graph.named(name)).filter(isRemovable);
  let needed = graph.reach([...subjects, ...companions, ...fixed, ...mentioned]);
  for (let size = 0; size < needed.size;) {
    size = needed.size;
    const created = [...needed].flatMap(({ text }) => [...text.matchAll(embedded)].map(([, a, b]) => a ?? b ?? ""));
    needed = graph.reach([...needed, ...graph.inheritedBy(created)]);
  }
  return needed;
}

/** The file without the functions that are not needed. Every other byte keeps its offset. */
export function prunedText(file: SourceFile, needed: ReadonlySet<Member>): Buffer {
  const bytes = Buffer.from(file.source.text);
  for (const member of membersOf(file).filter((each) => !needed.has(each))) {
    const body = member.tokens[member.header.length]?.start ?? member.end;
    if (isRemovable(member)) bytes.fill(" ", member.lead, member.end);
    else if (member.end - body >= stub.length) bytes.fill(" ", body, member.end).write(stub, body);
  }
  return bytes;
}

/** Nothing can require a function to exist unless it names it or inherits it. */
function isRemovable(member: Member): boolean {
  const { kind, container } = member;
  if (kind !== "function" || !isCallable(member)) return false;
  if (container === undefined || container.kind === "library") return true;
  return !says(member, "public", "external", "virtual", "override");
}

function callersOf(subject: Member, graph: MemberGraph): Member[] {
  const siblings = membersOf(subject.file).filter(isCallable);
  const found = new Set([subject]);
  const isHidden = (member: Member): boolean =>
    member.kind === "modifier" ||
    says(member, "private") ||
    (member.container?.kind === "contract" && says(member, "internal"));
  for (const callee of found) {
    if (!isHidden(callee)) continue;
    for (const caller of siblings)
      if (caller.uses.has(callee.name) && graph.usedBy(caller).includes(callee)) found.add(caller);
  }
  return [...found];
}

function setupsOf(subject: Member, graph: MemberGraph): Member[] {
  const { container, file } = subject;
  if (says(subject, "pure")) return [];
  if (container && container.kind !== "library") return graph.inheritedBy([container.name]);
  if (![...graph.reach([subject])].some(({ text }) => storageWords.test(text))) return [];
  return membersOf(file).filter((each) => each.container === container && !says(each, "view", "pure"));
}
