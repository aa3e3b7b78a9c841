import { analyseUnit } from "../../../src/analysis/facts.js";
import { verdicts } from "../../../src/analysis/verdict.js";
import { type Build, compileBuild } from "./builds.js";
import { claimChecker, type Tally } from "./claims.js";
import { encodedArguments, heapArguments } from "./inputs.js";
import { Oracle } from "./oracle.js";
import type { Random } from "./random.js";
import { FILE, instrument, isStarter, probesIn, readSubject, type Subject } from "./subject.js";
import { deployTraced } from "./tracer.js";

/** Analyses a subject once, runs it under each build, and sets what was claimed beside what was seen. */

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

export interface Examined {
  owner: string;
  start: number;
  verdict: string;
  executed: boolean;
  breach?: string;
}

export const isCleared = ({ verdict }: { verdict: string }) => verdict === "proved" || verdict === "untouched";

export const hostileCalls = (random: Random, count: number) => (subject: Subject) =>
  subject.entries.flatMap(({ name, abi, parameters }) =>
    random.several(count, (): Call => ({
      entry: name,
      ...(abi ? encodedArguments(random, abi) : heapArguments(random, parameters)),
    })),
  );

function analyse({ program, source, blocks }: Subject) {
  const unit = program.unit(FILE)!;
  const facts = analyseUnit(
    program,
    unit,
    unit.callables.filter(({ name }) => !isStarter(name)),
  );
  const kinds = new Map([...verdicts(facts)].map(([{ span }, { kind }]) => [span.start, kind]));
  const examined = blocks.map(({ owner, start }): Examined => ({
    owner,
    start,
    verdict: kinds.get(start)!,
    executed: false,
  }));
  // Within a block that is not proved, the analysis promises nothing.
  const unpromised = blocks
    .filter((_, at) => !isCleared(examined[at]!))
    .flatMap(({ start, end }) => probesIn(source.slice(start, end)));
  return { examined, unpromised, falseClaims: claimChecker(facts) };
}

export async function examine(source: string, builds: Build[], callsOf: (subject: Subject) => Call[]) {
  const subject = readSubject(source);
  const { examined: blocks, unpromised, falseClaims } = analyse(subject);
  const calls = callsOf(subject);
  const faults: Fault[] = [];
  const tally: Tally = { values: 0, claimed: 0 };
  /** For each build that compiled, the probes that were checked. */
  const probed = new Map<Build, Set<bigint>>();
  /** The builds in which solc moved variables to memory. */
  const spilling = new Set<Build>();
  const judged = new Set<string>();

  let text = instrument(subject);
  for (const build of builds) {
    const { source: compiled, code } = compileBuild(text, build);
    text = compiled;
    if (!code) continue;
    probed.set(build, new Set());
    const execute = await deployTraced(code, subject.layouts);
    for (const call of calls) {
      const calldata = subject.entries.find(({ name }) => name === call.entry)!.selector + call.data;
      const oracle = new Oracle(BigInt(call.imageEnd));
      const { probes, outcome, heapStart } = await execute(calldata, oracle);
      // The oracle cannot tell a stray access from one to a variable in memory, so only proofs vouch for those.
      const isBlind = (entered: Iterable<number>) =>
        heapStart > 0x80n && [...entered].some((id) => !isCleared(blocks[id]!));
      if (heapStart > 0x80n) spilling.add(build);

      for (const id of oracle.entered) blocks[id]!.executed = true;
      for (const [id, how] of isBlind(oracle.entered) ? [] : oracle.breaches) {
        const block = blocks[id]!;
        const mayDiscard = isCleared(block) && oracle.overreads.has(id);
        if (mayDiscard && (await execute(calldata, new Oracle(BigInt(call.imageEnd)), true)).outcome === outcome)
          continue;
        block.breach ??= `${how}, given 0x${call.data} (${build.name})`;
        const line = source.slice(0, block.start).split("\n").length;
        if (isCleared(block))
          faults.push({ kind: "false proof", what: `The block at line ${line} ${how}`, build, call });
      }

      const end = probes.findIndex(({ id, after }) => unpromised.includes(id) || isBlind(after));
      const promised = end < 0 ? probes : probes.slice(0, end);
      for (const { id } of promised) probed.get(build)!.add(id);
      // Builds mostly agree, and one trace needs one check.
      const key = promised.map(({ id, values }) => `${id}:${values}`).join(" ");
      if (judged.has(key)) continue;
      judged.add(key);
      for (const what of falseClaims(call.entry, promised, tally))
        faults.push({ kind: "false value", what, build, call });
    }
  }
  return { subject, blocks, faults, tally, probed, spilling };
}
