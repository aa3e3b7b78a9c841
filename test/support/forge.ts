import { execFileSync } from "node:child_process";
import { chmodSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { repository } from "../../scripts/bundle/code.js";
import { scratch } from "./bundle.js";

export function forge(folder: string, args: string[], env = {}) {
  const options = { cwd: folder, env: { PATH: process.env.PATH, HOME: scratch(), FOUNDRY_OFFLINE: "true", ...env } };
  return execFileSync(join(repository, "node_modules/.bin/forge"), [...args, "--root", "."], {
    ...options,
    stdio: "pipe",
  }).toString();
}

/** What `forge build` asks of its compilers, when those of `versions` are installed. Each only writes that down. */
export function forgeRequests(folder: string, versions: string[], env = {}) {
  const recorder = (version: string) => `#!/bin/sh
if [ "$1" = --version ]; then echo "Version: ${version}+commit.0a1b2c3d.Linux.g++"; exit; fi
cat > "$HOME/asked-${version}-$$"
echo '{}'
`;
  const files = Object.fromEntries(versions.map((version) => [`.svm/${version}/solc-${version}`, recorder(version)]));
  const home = scratch(files);
  for (const path of Object.keys(files)) chmodSync(join(home, path), 0o755);
  forge(folder, ["build", "--no-cache"], { ...env, HOME: home, FOUNDRY_LINT_LINT_ON_BUILD: "false" });
  return readdirSync(home)
    .filter((name) => name.startsWith("asked-"))
    .map((name) => ({ version: name.split("-")[1], ...JSON.parse(readFileSync(join(home, name), "utf8")) }));
}
