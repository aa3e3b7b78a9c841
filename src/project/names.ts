/** Folders whose name has `test` as a word, such as `test-contracts`, and those of mocks, fuzzers and provers. */
const testFolder =
  /(^|[-_. ])tests?([-_. ]|$)|^(test(ing|data|utils?|helpers?|contracts?)|mocks?|harness(es)?|fuzz(ing)?|echidna|medusa|certora|halmos)$/i;
const scriptFolder = /(^|[-_. ])scripts?([-_. ]|$)/i;

export function isSourceName(path: string): boolean {
  return /\.(sol|yul)$/i.test(path);
}

/** Whether a file or folder is a test by the names on its path. Foundry's scripts, `*.s.sol`, count too. */
export function isTestName(path: string): boolean {
  return /\.[ts]\.sol$/i.test(path) || foldersOf(path).some((name) => testFolder.test(name));
}

/** Among the sources such a folder may hold production code, so this is asked only of other files. */
export function isScriptName(path: string): boolean {
  return foldersOf(path).some((name) => scriptFolder.test(name));
}

function foldersOf(path: string): string[] {
  return path.split("/").slice(0, isSourceName(path) ? -1 : undefined);
}
