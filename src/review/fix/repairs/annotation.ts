import { allows } from "../../../project/pragma.js";
import { knownReleases } from "../../../solc/releases.js";
import { solcAtLeast } from "../../../yul/versions.js";
import type { BlockResult } from "../../../findings/diagnostic.js";
import { firstWithAnnotations, headingOf, type Heading } from "../annotations.js";
import type { Subject } from "../fault.js";
import { insertBefore, remove } from "../layout.js";
import { insert, type Patch, type Repair } from "../patch.js";

const flag = '("memory-safe")';
const docComment = "/// @solidity memory-safe-assembly";

/** The flag is a syntax error for older compilers, which the file must keep working with if its pragmas admit them. */
function allowsFlag({ unit: { closure } }: Subject): boolean {
  const older = knownReleases.filter((version) => !solcAtLeast(version, firstWithAnnotations));
  return closure.pragmas.length === 0 || !older.some((version) => allows(closure.pragmas, version));
}

function blockOf({ diagnostic, blocks }: Subject): BlockResult | undefined {
  return blocks.find(({ span }) => span.start === diagnostic.span.start);
}

function withFlag({ unit }: Subject, { tags, flagAt }: Heading): Patch[] {
  const added = flagAt === undefined ? [] : [insert(flagAt, ` ${flag}`)];
  return [...tags.map((tag) => remove(unit.file.source, tag)), ...added];
}

/** Only for a block that is known to be safe, since a false annotation corrupts memory. */
export function* annotate(subject: Subject): Iterable<Repair> {
  const { file } = subject.unit;
  const block = blockOf(subject);
  if (block?.annotated !== false || (block.memory !== "proved" && block.memory !== "untouched")) return;
  const heading = headingOf(file, block);
  if (allowsFlag(subject)) {
    yield { description: `Declare the block \`assembly ${flag}\`.`, patches: withFlag(subject, heading) };
    return;
  }
  const { line, column } = file.source.position(block.span.start);
  const indent = /^\s*/.exec(file.source.line(line))?.[0] ?? "";
  const comment =
    indent.length === column - 1
      ? insert(block.span.start, `${docComment}\n${indent}`)
      : insertBefore(file.source, block.span, "/** @solidity memory-safe-assembly */");
  yield {
    description: `Add \`${docComment}\`, the form that every compiler of the pragma accepts.`,
    patches: [...heading.tags.map((tag) => remove(file.source, tag)), comment],
  };
}

/** Changes how the file's blocks are declared memory-safe, and not which. */
export function* replaceComments(subject: Subject): Iterable<Repair> {
  if (!blockOf(subject)?.annotated || !allowsFlag(subject)) return;
  const headings = subject.blocks
    .filter(({ annotated }) => annotated)
    .map((each) => headingOf(subject.unit.file, each));
  yield {
    description: `Write \`assembly ${flag}\` in place of each such comment in the file.`,
    patches: headings.flatMap((heading) => withFlag(subject, heading)),
  };
}
