import { Common, Hardfork, Mainnet } from "@ethereumjs/common";
import { createEVM } from "@ethereumjs/evm";
import fc from "fast-check";
import { expect, test } from "vitest";
import { addressOf, emptySnapshot, State } from "../../src/execution/machine/state.js";
import { MonitoredEvm, outOfSteps } from "../../src/execution/machine/stepper.js";
import { bytesOfHex, hexOf } from "../../src/execution/words.js";

const [self, other] = [0xaaaan, 0xbbbbn];
const push = (word: bigint) => `7f${word.toString(16).padStart(64, "0")}`;
const word = fc.oneof(
  { weight: 6, arbitrary: fc.bigInt(0n, 100n) },
  { weight: 1, arbitrary: fc.constantFrom(self, other, 4n, 50_000n) },
  { weight: 1, arbitrary: fc.bigInt(0n, 2n ** 256n - 1n) },
);
// Arithmetic, hashing, memory, storage, jumps, the stack, logs, creations, halts, and two bytes that are no instruction.
const opcodes =
  "01 02 03 04 0a 0b 10 14 16 1b 1d 20 30 33 35 37 39 3b 3d 3e 47 50 51 52 52 53 54 55 55 56 57 58 59 5a 5b 5c 5d 5e 5f 80 83 90 92 a1 f0 f5 f3 fd ff 0c fe";
const instruction = fc.tuple(fc.array(word, { minLength: 5, maxLength: 5 }), fc.constantFrom(...opcodes.split(" ")));
const call = fc
  .constantFrom("f1", "f4", "fa")
  .map((opcode) => `60205f60205f${opcode === "f1" ? "5f" : ""}${push(other)}5a${opcode}`);
const program = fc
  .array(
    fc.oneof({ weight: 4, arbitrary: instruction.map(([args, opcode]) => args.map(push).join("") + opcode) }, call),
    { maxLength: 8 },
  )
  .map((parts) => `${parts.join("")}5f5260405ff3`);

async function run(evm, state: State, codes: string[]) {
  state.restore(emptySnapshot);
  state.originalStorageCache.clear();
  evm.journal.cleanJournal();
  evm.transientStorage.clear();
  for (const [index, address] of [self, other].entries()) await state.install(address, bytesOfHex(codes[index]));
  const before = state.snapshot();
  const { execResult } = await evm.runCall({ to: addressOf(self), gasLimit: 150_000n, data: Uint8Array.of(1, 2, 3) });
  const { returnValue, executionGasUsed, exceptionError, logs = [] } = execResult;
  const failure = exceptionError?.error.replace(/ at .*/, "");
  return {
    data: hexOf(returnValue),
    executionGasUsed,
    failure,
    logs: logs.map(([, ...rest]) => rest),
    writes: state.writesSince(before),
  };
}

const idle = { before: () => false, after: () => undefined };

test("our loop gives the data, gas, logs and storage that the library's own does", async () => {
  const [ours, theirs] = [new State(), new State()];
  const monitored = await MonitoredEvm.create(ours);
  const stock = await createEVM({
    common: new Common({ chain: Mainnet, hardfork: Hardfork.Osaka }),
    stateManager: theirs,
  });
  let successes = 0;
  const agree = fc.asyncProperty(program, program, async (...codes) => {
    monitored.monitor = { stepsLeft: Infinity, enter: () => idle };
    const expected = await run(stock, theirs, codes);
    successes += Number(expected.failure === undefined);
    expect(await run(monitored, ours, codes)).toEqual(expected);
  });
  await fc.assert(agree, { seed: 11, numRuns: 120 });
  expect(successes).toBeGreaterThan(40);
});

test("a callee that uses up the steps ends the whole run, and its caller cannot catch that", async () => {
  const state = new State();
  const evm = await MonitoredEvm.create(state);
  evm.monitor = { stepsLeft: 1000, enter: () => idle };
  await expect(run(evm, state, [`5f5f5f5f5f${push(other)}5af100`, "5b5f56"])).rejects.toBe(outOfSteps);
});
