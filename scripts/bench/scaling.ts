import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { reviewEdit } from "./edit.js";
import { commitAll } from "./libraries.js";
import { median } from "./measure.js";
import { shapes, type Shape } from "./shapes.js";
import { inMegabytes, inSeconds, judged, printTable } from "./table.js";
import type { Review, Tools } from "./tools.js";

const growth = 10;

const quantities = [
  { title: "Whole run", key: "seconds", show: inSeconds },
  { title: "Our analysis", key: "analysis", show: inSeconds },
  { title: "Peak memory", key: "megabytes", show: inMegabytes },
] as const;

/** Prints how a cold run's costs grow with generated input. */
export async function benchScaling(tools: Tools, runs: number): Promise<void> {
  const rows: string[][] = [];
  for (const shape of shapes) {
    const small = await reviews(shape, shape.size, tools, runs);
    const large = await reviews(shape, growth * shape.size, tools, runs);
    const costs = quantities.map(({ key, show }) => {
      const [from = NaN, to = NaN] = [small, large].map((all) => median(all.map((review) => review[key])));
      return { factor: to / from, text: `${show(from)} → ${show(to)} (×${(to / from).toFixed(1)})` };
    });
    const worst = Math.max(...costs.map(({ factor }) => factor || 0));
    // A quick answer is worth less if the analysis gave up for it.
    const verdicts = [small, large].map(([review]) => [...new Set(review?.report.blocks.map(({ memory }) => memory))]);
    const input = `${shape.name}: ${shape.size} → ${growth * shape.size}`;
    rows.push([input, ...costs.map(({ text }) => text), verdicts.join(" → "), judged(worst, growth, " times")]);
  }
  const header = ["Input", ...quantities.map(({ title }) => title), "Verdict", "At most"];
  printTable(`${growth} times the input`, header, rows);
}

async function reviews(shape: Shape, size: number, tools: Tools, runs: number): Promise<Review[]> {
  const project = tools.emptyFolder();
  for (const [index, text] of shape.sources(size).entries()) writeFileSync(join(project, `C${index}.sol`), text);
  const changed = shape.changed?.(size);
  if (changed) commitAll(project);
  const all: Review[] = [];
  while (all.length < runs)
    all.push(await (changed ? reviewEdit(project, "C0.sol", changed, tools) : tools.yulguard(project)));
  return all;
}
