import { SimpleStateManager } from "@ethereumjs/statemanager";
import { Address, createAccount, unpadBytes } from "@ethereumjs/util";
import { createHash } from "node:crypto";
import { bytesOfWord, hexOf, wordOfBytes } from "../words.js";

/** The library asks for an address's text at every look-up. */
class KnownAddress extends Address {
  readonly #text = super.toString();

  override toString(): `0x${string}` {
    return this.#text;
  }
}

const addresses = new Map<bigint, Address>();
const mostAddresses = 1000;

export function addressOf(word: bigint): Address {
  const address = addresses.get(word) ?? new KnownAddress(bytesOfWord(BigInt.asUintN(160, word), 20));
  if (addresses.size >= mostAddresses) addresses.clear();
  addresses.set(word, address);
  return address;
}

const storageKey = (account: bigint, slot: bigint): string =>
  `${addressOf(account).toString()}_0x${hexOf(bytesOfWord(slot))}`;

/** A whole state, which later runs leave as it is. */
export interface Snapshot {
  readonly accounts: SimpleStateManager["accountStack"][number];
  readonly code: SimpleStateManager["codeStack"][number];
  readonly storage: SimpleStateManager["storageStack"][number];
}

export interface Write {
  readonly account: bigint;
  readonly slot: bigint;
  readonly value: bigint;
}

export const emptySnapshot: Snapshot = { accounts: new Map(), code: new Map(), storage: new Map() };

/** Accounts, code and storage in memory, which a run can go back to and change without a transaction. */
export class State extends SimpleStateManager {
  snapshot(): Snapshot {
    const snapshot = { accounts: this.topAccountStack(), code: this.topCodeStack(), storage: this.topStorageStack() };
    this.restore(snapshot);
    return snapshot;
  }

  restore({ accounts, code, storage }: Snapshot): void {
    [this.accountStack, this.codeStack, this.storageStack] = [[accounts], [code], [storage]];
    this.checkpointSync();
  }

  codeAt(address: bigint): Uint8Array | undefined {
    const code = this.topCodeStack().get(addressOf(address).toString());
    return code?.length ? code : undefined;
  }

  async install(address: bigint, code: Uint8Array): Promise<void> {
    await this.putCode(addressOf(address), code);
    await this.modifyAccountFields(addressOf(address), { nonce: 1n });
  }

  /** Swaps an account's code without the cost of hashing it: any hash that is new will do. */
  replaceCode(address: bigint, code: Uint8Array): void {
    const key = addressOf(address).toString();
    const { nonce, balance, codeHash } = this.topAccountStack().get(key) ?? createAccount({});
    this.topCodeStack().set(key, code);
    this.topAccountStack().set(
      key,
      createAccount({ nonce, balance, codeHash: createHash("sha256").update(codeHash).digest() }),
    );
  }

  store(account: bigint, slot: bigint, value: bigint): void {
    this.topStorageStack().set(storageKey(account, slot), unpadBytes(bytesOfWord(value)));
  }

  load(account: bigint, slot: bigint): bigint {
    return wordOfBytes(this.topStorageStack().get(storageKey(account, slot)) ?? new Uint8Array());
  }

  /** The slots that no longer hold what they held, in order. */
  writesSince({ storage }: Snapshot): Write[] {
    const changed = [...this.topStorageStack()].filter(([key, bytes]) => {
      const before = storage.get(key);
      return before !== bytes && wordOfBytes(before ?? new Uint8Array()) !== wordOfBytes(bytes);
    });
    return changed
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([key, bytes]) => {
        const [account = "", slot = ""] = key.split("_");
        return { account: BigInt(account), slot: BigInt(slot), value: wordOfBytes(bytes) };
      });
  }
}
