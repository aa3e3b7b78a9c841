import { createHash } from "node:crypto";
import { chmodSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { noticesFile, thirdPartyNotices } from "./notices.js";

export const repository = fileURLToPath(new URL("../..", import.meta.url));

const entryPoints = {
  action: "src/action.ts",
  "cache-host": "src/github/cache-host.ts",
  cli: "src/cli.ts",
  "evm-worker": "src/execution/worker.ts",
  index: "src/index.ts",
  "solc-host": "src/solc/host.ts",
};

// Bundled CommonJS packages call `require` for Node's own modules.
const provideRequire = `import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);`;

/** The files under a folder, relative to it, in an order that no machine changes. */
export function filesUnder(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll("\\", "/"))
    .sort();
}

/** Changes whenever the product's behaviour can, so it keys the product's caches. */
export function sourceHash(): string {
  const hash = createHash("sha256");
  const sources = filesUnder(join(repository, "src")).map((name) => `src/${name}`);
  for (const file of ["package-lock.json", "scripts/bundle/code.ts", ...sources]) {
    hash.update(`${file}\0`).update(readFileSync(join(repository, file)));
  }
  return hash.digest("hex").slice(0, 16);
}

/** Writes everything that runs. Chunks lie beside the entries, so `import.meta.url` finds the same siblings in each. */
export async function writeCode(outdir: string): Promise<void> {
  const { metafile } = await build({
    absWorkingDir: repository,
    entryPoints,
    outdir,
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    // Paths appear in the output, and must not depend on where a linked node_modules lives.
    preserveSymlinks: true,
    legalComments: "none",
    banner: { js: provideRequire },
    define: { YULGUARD_BUILD: JSON.stringify(sourceHash()) },
    metafile: true,
    logLevel: "warning",
  });
  chmodSync(join(outdir, "cli.js"), 0o755);
  writeFileSync(join(outdir, "soljson.cjs"), readFileSync(join(repository, "node_modules/solc/soljson.js")));
  // Keeps the files ES modules when the folder is copied alone.
  writeFileSync(join(outdir, "package.json"), '{ "type": "module" }\n');
  writeFileSync(join(outdir, noticesFile), thirdPartyNotices(repository, Object.keys(metafile.inputs)));
}
