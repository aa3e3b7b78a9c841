import { solidityRequest } from "../../solc/request.js";
import { ask } from "../../solc/response.js";
import { prepare } from "../check/checker.js";
import { hasOwnBytecode } from "../check/compile.js";
import type { Tools } from "../check/tools.js";
import type { Unit } from "../check/unit.js";

/**
 * Whether the legacy generator fails on any of the files. One more variable can be too many for it, which a review
 * does not notice, since it asks for no bytecode. The IR pipeline is too slow to ask.
 */
export async function overflowsStack(units: readonly Unit[], { toolchain }: Tools): Promise<boolean> {
  for (const unit of units.filter(({ file }) => file.hasDeployable && hasOwnBytecode(file))) {
    const job = await prepare(unit, toolchain, false);
    if (!("compiler" in job) || job.build.viaIR) continue;
    const sources = job.closure.files.map((file) => ({ file }));
    const request = solidityRequest(sources, job.build) as { settings: object };
    const outputSelection = { [job.file.path]: { "*": ["evm.bytecode.object"] } };
    const { errors } = await ask(job.compiler, { ...request, settings: { ...request.settings, outputSelection } });
    if (errors.length > 0) return true;
  }
  return false;
}
