import type { Closure, SourceFile } from "../../project/model.js";
import { containersOf, membersOf, type Member } from "./members.js";

/** Who may use whom among the members of some files, going by names alone. */
export class MemberGraph {
  readonly members: readonly Member[];
  /** Each contract with the words of its heading, and each alias with what it stands for. */
  readonly #headings: (readonly [name: string, words: Iterable<string>])[];
  readonly #byName = new Map<string, Member[]>();

  constructor({ files }: Pick<Closure, "files">) {
    this.members = files.flatMap(membersOf);
    for (const member of this.members) this.#name(member.name, [member]);
    const aliases = files.flatMap(aliasesIn);
    for (const [alias, name] of aliases) this.#name(alias, this.named(name));
    this.#headings = [
      ...files.flatMap(containersOf).map(({ name, heading }) => [name, heading] as const),
      ...aliases.map(([alias, name]) => [alias, [name]] as const),
    ];
  }

  named(name: string): readonly Member[] {
    return this.#byName.get(name) ?? [];
  }

  /** What a member uses directly. Private members count only from their own contract. */
  usedBy(user: Member): Member[] {
    return [...user.uses].flatMap((name) => this.named(name)).filter((used) => isVisible(used, user));
  }

  /** The roots and all that they use, however indirectly, by way of members that pass the test. */
  reach(roots: Iterable<Member>, follows: (member: Member) => boolean = () => true): Set<Member> {
    const reached = new Set(roots);
    for (const member of reached) for (const used of this.usedBy(member)) if (follows(used)) reached.add(used);
    return reached;
  }

  /** The members of the contracts with these names and of all their bases. */
  inheritedBy(names: Iterable<string>): Member[] {
    const family = new Set(names);
    for (const name of family) {
      for (const [word, meanings] of this.#headings) if (word === name) for (const each of meanings) family.add(each);
    }
    return this.members.filter(({ container }) => container && family.has(container.name));
  }

  #name(name: string, members: readonly Member[]): void {
    this.#byName.set(name, [...this.named(name), ...members]);
  }
}

function isVisible(used: Member, user: Member): boolean {
  return used.container === user.container || !used.header.some(({ text }) => text === "private");
}

function aliasesIn(file: SourceFile): [alias: string, name: string][] {
  return membersOf(file)
    .filter(({ kind }) => kind === "directive")
    .flatMap(({ tokens }) =>
      tokens.flatMap(({ text }, at): [string, string][] =>
        text === "as" ? [[tokens[at + 1]?.text ?? "", tokens[at - 1]?.text ?? ""]] : [],
      ),
    );
}
