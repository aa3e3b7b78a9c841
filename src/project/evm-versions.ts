/** Each EVM version, oldest first, with the first solc that knows it. */
export const evmVersions: readonly (readonly [name: string, solc: string])[] = [
  ["homestead", "0.4.21"],
  ["tangerineWhistle", "0.4.21"],
  ["spuriousDragon", "0.4.21"],
  ["byzantium", "0.4.21"],
  ["constantinople", "0.4.21"],
  ["petersburg", "0.5.5"],
  ["istanbul", "0.5.14"],
  ["berlin", "0.8.5"],
  ["london", "0.8.7"],
  ["paris", "0.8.18"],
  ["shanghai", "0.8.20"],
  ["cancun", "0.8.24"],
  ["prague", "0.8.27"],
  ["osaka", "0.8.29"],
];

/** Orders EVM versions, whatever their letter case. One that is not known is taken to be newer than all. */
export function evmRank(name: string): number {
  const at = evmVersions.findIndex(([known]) => known.toLowerCase() === name.toLowerCase());
  return at === -1 ? evmVersions.length : at;
}
