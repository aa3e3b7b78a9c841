import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { CompilerError, reasonOf } from "./compiler.js";
import { startSession, type Executable, type Session } from "./session.js";

/** Each process takes some hundred megabytes. */
const mostProcesses = Math.min(2, availableParallelism());
/** About twice what it takes to start one. */
const mostIdleMs = 1500;

/** Shares a few processes among all compilers, and holds each request to the time limit. */
export class Pool {
  readonly #idle = new Set<Session>();
  readonly #busy = new Set<Session>();
  readonly #retirements = new WeakMap<Session, NodeJS.Timeout>();
  readonly #queue: (() => void)[] = [];
  #folder: string | undefined;

  constructor(private readonly limitSeconds: number) {}

  warm(executable: Executable): void {
    const sessions = [...this.#idle, ...this.#busy];
    const isLoaded = sessions.some((session) => session.executable === executable);
    if (!isLoaded && sessions.length < mostProcesses) this.#idle.add(this.#start(executable));
  }

  /** Rejects with `CompilerError`. `name` is the compiler's, for messages. */
  async run<T>(executable: Executable, name: string, work: (session: Session) => Promise<T>): Promise<T> {
    while (this.#busy.size >= mostProcesses) await new Promise<void>((resolve) => this.#queue.push(resolve));
    const session = this.#take(executable);
    const limit = { isReached: false };
    const timer = setTimeout(() => {
      limit.isReached = true;
      session.stop();
    }, this.limitSeconds * 1000);
    try {
      const result = await work(session);
      if (this.#busy.has(session)) this.#rest(session);
      return result;
    } catch (error) {
      session.stop();
      if (!limit.isReached) throw new CompilerError("crash", `${name} failed: ${explain(error)}.`);
      const remedy = "Set YULGUARD_COMPILE_TIMEOUT to a number of seconds to allow more.";
      throw new CompilerError("timeout", `${name} was stopped at the time limit of ${this.limitSeconds} s. ${remedy}`);
    } finally {
      clearTimeout(timer);
      this.#busy.delete(session);
      this.#queue.shift()?.();
    }
  }

  close(): void {
    for (const session of [...this.#idle, ...this.#busy]) session.stop();
    this.#idle.clear();
    this.#busy.clear();
    try {
      if (this.#folder !== undefined) rmSync(this.#folder, { recursive: true, force: true });
    } catch {
      // Windows keeps the folder until the processes have gone. It is empty.
    }
    this.#folder = undefined;
  }

  /** A second process that has long had nothing to do gives its memory back, for the EVM's threads to use. */
  #rest(session: Session): void {
    this.#idle.add(session);
    const retire = (): void => {
      if (this.#idle.size + this.#busy.size > 1 && this.#idle.delete(session)) session.stop();
    };
    clearTimeout(this.#retirements.get(session));
    this.#retirements.set(session, setTimeout(retire, mostIdleMs).unref());
  }

  #take(executable: Executable): Session {
    const loaded = [...this.#idle].find((session) => session.executable === executable);
    const [oldest] = this.#idle;
    if (!loaded && oldest && this.#idle.size + this.#busy.size >= mostProcesses) {
      oldest.stop();
      this.#idle.delete(oldest);
    }
    const session = loaded ?? this.#start(executable);
    this.#idle.delete(session);
    this.#busy.add(session);
    return session;
  }

  #start(executable: Executable): Session {
    this.#folder ??= mkdtempSync(join(tmpdir(), "yulguard-solc-"));
    return startSession(executable, this.#folder);
  }
}

function explain(error: unknown): string {
  const reason = reasonOf(error).replace(/\.$/, "");
  return /call stack|SIGSEGV/.test(reason) ? `the code may be nested too deeply for it (${reason})` : reason;
}
