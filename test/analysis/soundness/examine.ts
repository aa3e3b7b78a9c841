import { type Build, compileBuild } from "./builds.js";
import type { Tally } from "./claims.js";
import { encodedArguments, heapArguments } from "./inputs.js";
import { Oracle } from "./oracle.js";
import { type Promised, promisesOf } from "./promises.js";
import type { Random } from "./random.js";
import { instrument } from "./signals.js";
import { readSubject, type Subject } from "./subject.js";
import { deployTraced, type Trace } from "./tracer.js";

/** Analyses a subject once, runs it under each build, and sets what was promised beside what was seen. */

export interface Call {
  entry: string;
  /** Without the selector. */
  data: string;
  /** The end of the heap that the test made for an internal function. */
  imageEnd: number;
}

export interface Fault {
  kind: "false proof" | "false value";
  what: string;
  build: Build;
  call: Call;
}

export interface Examined extends Promised {
  executed: boolean;
  /** It was executed with arguments that meet its condition. */
  executedAsRequired: boolean;
  breach?: string;
}

export const hostileCalls = (random: Random, count: number) => (subject: Subject) =>
  subject.entries.flatMap(({ name, abi, parameters }) =>
    random.several(count, (): Call => ({
      entry: name,
      ...(abi ? encodedArguments(random, abi) : heapArguments(random, parameters)),
    })),
  );

type Execution = Trace & { oracle: Oracle };

/** Why a block is said to be safe in an execution, if it is. */
function promiseFor({ isCleared, isMetByCalls, condition }: Promised, id: number, { miscalled }: Trace) {
  if (isCleared) return "is proved";
  if (isMetByCalls) return "has a condition that all calls meet";
  return condition && !miscalled.has(id) ? `is called so that ${condition.text}` : undefined;
}

class Examination {
  readonly blocks: Examined[];
  readonly faults: Fault[] = [];
  readonly tally: Tally = { values: 0, claimed: 0 };
  /** For each build that compiled, the probes that were checked. */
  readonly probed = new Map<Build, Set<bigint>>();
  /** The builds in which solc moved variables to memory. */
  readonly spilling = new Set<Build>();
  private readonly falseClaims;
  /** Builds mostly agree, and one trace needs one check. */
  private readonly judged = new Set<string>();

  constructor(readonly subject: Subject) {
    const { blocks, falseClaims } = promisesOf(subject);
    this.blocks = blocks.map((block) => ({ ...block, executed: false, executedAsRequired: false }));
    this.falseClaims = falseClaims;
  }

  async run(builds: Build[], calls: Call[]) {
    const instrumented = instrument(this.subject, this.blocks);
    let { text } = instrumented;
    for (const build of builds) {
      const { source, code } = compileBuild(text, build);
      text = source;
      if (!code) continue;
      this.probed.set(build, new Set());
      const send = await deployTraced(code, instrumented);
      for (const call of calls) {
        const { selector } = this.subject.entries.find(({ name }) => name === call.entry)!;
        const execute = async (flipped?: number): Promise<Execution> => {
          const oracle = new Oracle(BigInt(call.imageEnd));
          return { oracle, ...(await send(selector + call.data, oracle, flipped)) };
        };
        const execution = await execute();
        if (execution.heapStart > 0x80n) this.spilling.add(build);
        await this.judgeBlocks(execution, execute, { build, call });
        this.judgeValues(execution, { build, call });
      }
    }
    return this;
  }

  /** The oracle cannot tell a stray access from one to a variable in memory, so only proofs vouch for those. */
  private isBlind({ heapStart }: Trace, entered: Iterable<number>) {
    return heapStart > 0x80n && [...entered].some((id) => !this.blocks[id]!.isCleared);
  }

  private async judgeBlocks(execution: Execution, again: (flipped: number) => Promise<Trace>, { build, call }) {
    const { entered, breaches, overreads } = execution.oracle;
    for (const id of entered) {
      const block = this.blocks[id]!;
      block.executed = true;
      block.executedAsRequired ||= block.condition !== undefined && !execution.miscalled.has(id);
    }
    const discards = async (side: number) => (await again(side)).outcome === execution.outcome;
    for (const [id, how] of this.isBlind(execution, entered) ? [] : breaches) {
      const block = this.blocks[id]!;
      const promise = promiseFor(block, id, execution);
      if (promise && overreads.has(id) && ((await discards(0)) || (await discards(1)))) continue;
      block.breach ??= `${how}, given 0x${call.data} (${build.name})`;
      const line = this.subject.source.slice(0, block.start).split("\n").length;
      if (promise)
        this.faults.push({
          kind: "false proof",
          what: `The block at line ${line} ${promise}, and ${how}`,
          build,
          call,
        });
    }
  }

  private judgeValues(execution: Execution, { build, call }) {
    // Within a block that is not proved, the analysis promises nothing.
    const unpromised = this.blocks.flatMap(({ isCleared, probes }) => (isCleared ? [] : probes));
    const end = execution.probes.findIndex(
      ({ id, after }) => unpromised.includes(id) || this.isBlind(execution, after),
    );
    const probes = execution.probes.slice(0, end < 0 ? undefined : end);
    for (const { id } of probes) this.probed.get(build)!.add(id);
    const key = probes.map(({ id, values }) => `${id}:${values}`).join(" ");
    if (this.judged.has(key)) return;
    this.judged.add(key);
    for (const what of this.falseClaims(call.entry, probes, this.tally))
      this.faults.push({ kind: "false value", what, build, call });
  }
}

export async function examine(source: string, builds: Build[], callsOf: (subject: Subject) => Call[]) {
  const subject = readSubject(source);
  return new Examination(subject).run(builds, callsOf(subject));
}
