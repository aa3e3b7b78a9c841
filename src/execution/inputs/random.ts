import { createHash } from "node:crypto";

/** The same seed gives the same numbers, on every machine. */
export class Random {
  #state: number;

  constructor(seed: string) {
    this.#state = createHash("sha256").update(seed).digest().readInt32BE();
  }

  /** From 0 up to a bound of at most 2^32, which is left out. */
  below(bound: number): number {
    this.#state = (this.#state + 0x9e3779b9) | 0;
    let mixed = Math.imul(this.#state ^ (this.#state >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return Math.floor((((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32) * bound);
  }

  chance(percent: number): boolean {
    return this.below(100) < percent;
  }

  pick<T>(items: readonly [T, ...T[]]): T;
  pick<T>(items: readonly T[]): T | undefined;
  pick<T>(items: readonly T[]): T | undefined {
    return items[this.below(items.length)];
  }

  /** Tries choices by their weights until one gives something. The last resort must always do so. */
  weighted<T>(choices: readonly (readonly [weight: number, make: () => T | undefined])[], lastResort: () => T): T {
    const total = choices.reduce((sum, [weight]) => sum + weight, 0);
    for (let attempt = 0; attempt < 4; attempt++) {
      let point = this.below(total);
      const made = choices.find(([weight]) => (point -= weight) < 0)?.[1]();
      if (made !== undefined) return made;
    }
    return lastResort();
  }

  bits(count: number): bigint {
    let value = 0n;
    for (let made = 0; made < count; made += 32) value = (value << 32n) | BigInt(this.below(2 ** 32));
    return BigInt.asUintN(count, value);
  }
}
