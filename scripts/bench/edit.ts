import { readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { outlineOf } from "../../src/project/outline/outline.js";
import { startingIn } from "../../src/project/outline/tokens.js";
import { SourceText } from "../../src/project/text.js";
import { filesUnder } from "../bundle/code.js";
import type { Review, Tools } from "./tools.js";

/**
 * Adds a statement that changes no behaviour to the first block of some functions under a path, for the time of one
 * review against the last commit with an empty cache.
 */
export async function reviewEdit(project: string, path: string, functions: number, tools: Tools): Promise<Review> {
  const top = join(project, path);
  const files = statSync(top).isFile() ? [top] : filesUnder(top).map((name) => join(top, name));
  const originals = new Map<string, Buffer>();
  let left = functions;
  for (const file of files) {
    if (left === 0) break;
    const bytes = readFileSync(file);
    const { callables, blocks } = outlineOf(new SourceText(bytes.toString()));
    const firstBlocks = callables.flatMap((callable) => startingIn(blocks, callable).slice(0, 1)).slice(0, left);
    const cuts = [0, ...firstBlocks.map(({ bodyStart }) => bodyStart + 1)];
    originals.set(file, bytes);
    writeFileSync(file, cuts.map((cut, index) => bytes.toString("utf8", cut, cuts[index + 1])).join(" pop(0)"));
    left -= firstBlocks.length;
  }
  try {
    if (left > 0) throw new Error(`${path} has fewer than ${functions} functions with assembly.`);
    const review = await tools.yulguard(project, ["--base", "HEAD"]);
    if (!review.report.comparison?.behaviour?.length) throw new Error(`The edit of ${path} was not compared.`);
    return review;
  } finally {
    for (const [file, bytes] of originals) writeFileSync(file, bytes);
  }
}
