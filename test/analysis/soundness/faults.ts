import type { Build } from "./builds.js";
import { examine, hostileCalls } from "./examine.js";
import type { Random } from "./random.js";
import { describeFault, shrink } from "./shrink.js";

/** Examines a subject, and fails with the smallest program that still shows the first fault. */
export async function examineForFaults(source: string, builds: Build[], random: Random, inputs: number) {
  const result = await examine(source, builds, hostileCalls(random, inputs));
  const [fault] = result.faults;
  if (fault) throw new Error(describeFault(await shrink(source, fault)));
  return result;
}
