import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Report } from "../../src/review/report.js";
import { filesUnder, repository } from "../bundle/code.js";
import { measure, type Sample } from "./measure.js";

export interface Review extends Sample {
  /** The seconds of our own analysis and rules, IR checks included. */
  readonly analysis: number;
  readonly report: Report;
}

const solc = join(repository, "scripts/bench/solc.js");
const probe = pathToFileURL(join(repository, "scripts/bench/probe.js")).href;
const installed = (path: string): string => join(repository, "node_modules", path);

/** The programs under comparison. All run offline, and start without a cache unless they are given one. */
export class Tools {
  constructor(
    private readonly dist: string,
    private readonly scratch: string,
  ) {}

  emptyFolder(): string {
    return mkdtempSync(join(this.scratch, "run-"));
  }

  async yulguard(cwd: string, options: readonly string[] = [], cache = this.emptyFolder()): Promise<Review> {
    const timing = join(this.emptyFolder(), "seconds");
    const sample = await measure({
      args: ["--import", probe, join(this.dist, "cli.js"), "--offline", "--format", "json", ...options],
      cwd,
      env: { YULGUARD_CACHE: cache, BENCH_PROBE: timing },
      worstStatus: 1,
    });
    return { ...sample, analysis: Number(readFileSync(timing, "utf8")), report: JSON.parse(sample.stdout) as Report };
  }

  /** B: one call of solc-js that loads the compiler and returns every AST. */
  async bareSolc(cwd: string): Promise<Sample> {
    const paths = filesUnder(cwd).filter((path) => path.endsWith(".sol"));
    const sources = Object.fromEntries(
      paths.map((path) => [path.replace(/^node_modules\//, ""), { content: readFileSync(join(cwd, path), "utf8") }]),
    );
    const settings = { outputSelection: { "*": { "": ["ast"] } } };
    const input = JSON.stringify({ language: "Solidity", sources, settings });
    const sample = await measure({ args: [solc, "--standard-json"], cwd, input });
    const asts = sample.stdout.split('"nodeType":"SourceUnit"').length - 1;
    if (asts !== paths.length) throw new Error(`solc gave ${asts} ASTs for ${paths.length} files.`);
    return sample;
  }

  forgeLint(cwd: string, sources: string): Promise<Sample> {
    const home = this.emptyFolder();
    return measure({
      args: [installed("@foundry-rs/forge/bin.mjs"), "lint", "--offline", "--use", solc],
      cwd,
      env: {
        HOME: home,
        FOUNDRY_SRC: sources,
        FOUNDRY_OUT: join(home, "out"),
        FOUNDRY_CACHE_PATH: join(home, "cache"),
      },
    });
  }

  async solhint(cwd: string, sources: string): Promise<Sample> {
    const config = join(this.emptyFolder(), "solhint.json");
    writeFileSync(config, JSON.stringify({ extends: "solhint:recommended" }));
    const args = [installed("solhint/solhint.js"), "--disc", "--noPoster", "--config", config, `${sources}/**/*.sol`];
    const sample = await measure({ args, cwd, worstStatus: 1 });
    if (!sample.stdout.includes(".sol")) throw new Error("solhint reported on no file.");
    return sample;
  }
}
