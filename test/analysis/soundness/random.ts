import fc from "fast-check";

/** `npm run soundness` runs every property this many times longer, from a new seed. */
export const isLong = process.env.MODE === "long";
const scale = Number(process.env.SOUNDNESS_SCALE ?? (isLong ? 20 : 1));
export const seed = Number(process.env.SOUNDNESS_SEED ?? (isLong ? Date.now() % 2 ** 31 : 1));

export const runs = (quick: number) => ({ seed, numRuns: Math.ceil(quick * scale) });
export const timeout = 180_000 * Math.max(scale, 1);

export const MODULUS = 1n << 256n;
export const toWord = (value: bigint) => BigInt.asUintN(256, value);

export type Production<Result = string> = [weight: number, make: () => Result | undefined | false];

/** Choices drawn from fast-check's seeded stream, for generators that are plainer as code than as combinators. */
export class Random {
  constructor(private readonly stream: Iterator<number>) {}

  below = (limit: number): number => this.stream.next().value % limit;
  chance = (percent: number) => this.below(100) < percent;
  pick = <Item>(...items: Item[]): Item => items[this.below(items.length)]!;
  several = <Item>(count: number, make: (index: number) => Item) =>
    Array.from({ length: count }, (_, index) => make(index));

  shuffled = <Item>(items: readonly Item[]) =>
    items
      .map((item) => ({ item, key: this.below(2 ** 20) }))
      .sort((a, b) => a.key - b.key)
      .map(({ item }) => item);

  /** Tries the productions of a grammar, each as likely as its weight, until one applies. */
  derive<Result>(productions: Production<Result>[]): Result {
    for (let left = productions.filter(([weight]) => weight > 0); ;) {
      let point = this.below(left.reduce((total, [weight]) => total + weight, 0));
      const chosen = left.find(([weight]) => (point -= weight) < 0)!;
      const result = chosen[1]();
      if (result) return result;
      left = left.filter((other) => other !== chosen);
    }
  }

  bits(count: number) {
    const words = this.several(Math.ceil(count / 30), () => BigInt(this.below(2 ** 30)));
    return BigInt.asUintN(
      count,
      words.reduce((all, word) => (all << 30n) | word, 0n),
    );
  }

  /** Mostly a value at which arithmetic changes its behaviour. */
  word(): bigint {
    const power = 1n << BigInt(this.pick(5, 8, 32, 64, 128, 160, 248, 251, 255, this.below(256)));
    const near = BigInt(this.below(3) - 1);
    const small = BigInt(this.below(this.pick(4, 40, 300)));
    return toWord(this.pick(small, small, small, -small, power + near, power - 1n, -power, this.bits(this.below(257))));
  }
}

export const random = fc
  .noShrink(fc.noBias(fc.infiniteStream(fc.nat(), { noHistory: true })))
  .map((stream) => new Random(stream[Symbol.iterator]()));
