// The thread in which the code under review runs. It answers one order at a time.
import { parentPort } from "node:worker_threads";
import { reasonOf } from "../solc/compiler.js";
import { compareWithBase } from "./judges/base.js";
import { probeWithJunk } from "./judges/junk.js";
import { replay } from "./judges/replay.js";
import type { Order, Reply } from "./tasks.js";

function carryOut(order: Order): Promise<unknown> {
  switch (order.judge) {
    case "base":
      return compareWithBase(order.task);
    case "junk":
      return probeWithJunk(order.task);
    case "replay":
      return replay(order.task);
  }
}

async function answer(order: Order): Promise<void> {
  const reply: Reply = await carryOut(order).then(
    (verdict) => ({ verdict }),
    (error: unknown) => ({ failure: reasonOf(error) }),
  );
  parentPort?.postMessage(reply);
}

parentPort?.on("message", (order: Order) => void answer(order));
