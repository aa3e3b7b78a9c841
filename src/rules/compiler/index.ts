import type { Rule } from "../rule.js";
import { solcDropsMemoryWrite } from "./solc-drops-memory-write.js";
import { solcDropsStorageWrite } from "./solc-drops-storage-write.js";

export const compilerRules: readonly Rule[] = [solcDropsMemoryWrite, solcDropsStorageWrite];
