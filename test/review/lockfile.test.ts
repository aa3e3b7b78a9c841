import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { diskTree } from "../../src/project/disk.js";
import { upgradedPackages } from "../../src/review/change/lockfile.js";
import { scratch } from "../support/bundle.js";

/** One entry of each format. Each says that it needs @oz/core, as a package with a longer name does. */
const formats = {
  "package-lock.json": (name, version) =>
    `    "node_modules/${name}": {\n      "version": "${version}",\n      "peerDependencies": { "@oz/core": "${version}" }\n    },\n`,
  "pnpm-lock.yaml": (name, version) => `  '${name}@${version}':\n    peerDependencies:\n      '@oz/core': ${version}\n`,
  "v6/pnpm-lock.yaml": (name, version) => `  /${name}@${version}(@oz/core@${version}):\n    dev: true\n`,
  "yarn.lock": (name, version) =>
    `"${name}@^1":\n  version "${version}"\n  dependencies:\n    "@oz/core" "${version}"\n`,
  "berry/yarn.lock": (name, version) =>
    `"${name}@npm:^1":\n  version: ${version}\n  resolution: "${name}@npm:${version}"\n`,
  "bun.lock": (name, version) => `    "${name}": ["${name}@${version}", "", { "@oz/core": "${version}" }],\n`,
  "soldeer.lock": (name, version) => `[[dependencies]]\nname = "${name.replace("/", "-")}"\nversion = "${version}"\n`,
};

function isUpgraded(lock: string, before: string, after: string, file: string) {
  return (
    upgradedPackages(new Map([[lock, Buffer.from(before)]]), diskTree(scratch({ [lock]: after })))(file) !== undefined
  );
}

it.each(Object.entries(formats))("%s shows an upgrade, and takes no other package for one", (lock, entry) => {
  const file = lock === "soldeer.lock" ? "dependencies/@oz-core-1.0.0/A.sol" : "node_modules/@oz/core/A.sol";
  const before = entry("@oz/core", "1.0.0");
  expect(isUpgraded(lock, before, entry("@oz/core", "1.1.0"), file)).toBe(true);
  expect(isUpgraded(lock, before, before + entry("@oz/core-upgradeable", "2.0.0"), file)).toBe(false);
});

it("finds every package of a real package-lock.json", () => {
  const text = readFileSync(new URL("../../package-lock.json", import.meta.url), "utf8");
  const folders = Object.keys(JSON.parse(text).packages).filter(Boolean);
  const upgraded = upgradedPackages(new Map([["package-lock.json", Buffer.from(text)]]), diskTree(scratch()));
  expect(folders.map((folder) => upgraded(`${folder}/A.sol`))).toEqual(folders);
});
