import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test, vi } from "vitest";
import { bundledSoljson, bundledVersion } from "../../src/solc/bundled.js";
import { Pool } from "../../src/solc/pool.js";

test("of two idle processes one is ended, and the other goes on to serve", async () => {
  const pool = new Pool(120);
  onTestFinished(() => pool.close());
  const executable = { kind: "soljson", path: bundledSoljson() } as const;
  const serve = () =>
    pool.run(executable, "solc", async (session) => {
      expect(await session.version()).toContain(bundledVersion);
      return { session, stop: vi.spyOn(session, "stop") };
    });
  const served = await Promise.all([serve(), serve()]);
  await sleep(2000);
  const alive = new Set(served.filter(({ stop }) => stop.mock.calls.length === 0).map(({ session }) => session));
  expect(alive.size).toBe(1);
  expect(alive).toContain((await serve()).session);
});
