import { afterAll } from "vitest";
import { Workers } from "../../src/execution/workers.js";
import { unitOf } from "../../src/review/check/unit.js";
import { compilationOf } from "../../src/review/execute/runner.js";
import { Toolchain } from "../../src/solc/toolchain.js";
import { scratch } from "../support/bundle.js";
import { select } from "../support/project.js";

/** A real compiler and real threads, for the tests of one file. */
export function openBench() {
  const toolchain = new Toolchain({ workspace: scratch(), offline: true });
  const workers = new Workers();
  afterAll(() => {
    toolchain.close();
    workers.close();
  });
  async function compilation(source: string) {
    const prepared = await compilationOf(unitOf(select({ "A.sol": source }).targets[0]), toolchain);
    if ("reason" in prepared) throw new Error(prepared.reason);
    return prepared;
  }
  return { workers, compilation };
}
