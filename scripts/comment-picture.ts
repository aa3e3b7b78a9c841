// Reviews examples/save-gas.patch as a pull request with the bundle, and renders the comment to docs/comment.png.
// It needs Chromium, on the PATH or named by CHROMIUM, and a font with emoji.
// On Debian: apt-get install chromium fonts-noto-color-emoji
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { micromark } from "micromark";
import { gfm, gfmHtml } from "micromark-extension-gfm";
import { chromium } from "playwright-core";
import { formatMarkdown } from "../src/output/markdown/report.js";
import { groups } from "../src/output/summary.js";
import type { Report } from "../src/review/report.js";

const inProject = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

function reviewPatch(): Report {
  const root = mkdtempSync(join(tmpdir(), "yulguard-picture-"));
  const git = (...args: string[]): Buffer =>
    execFileSync("git", ["-c", "user.name=yulguard", "-c", "user.email=", ...args], { cwd: root });
  try {
    cpSync(inProject("examples"), join(root, "examples"), { recursive: true });
    git("init", "-q", "-b", "main");
    git("add", ".");
    git("commit", "-q", "--no-gpg-sign", "-m", "Base");
    git("apply", "examples/save-gas.patch");
    const flags = ["--base", "main", "--format", "json", "--fail-on", "never", "--no-cache"];
    const json = execFileSync(process.execPath, [inProject("dist/cli.js"), "examples", ...flags], { cwd: root });
    return JSON.parse(json.toString()) as Report;
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}

function findChromium(): string {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const found = ["chromium", "chromium-browser", "google-chrome"]
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
  const path = process.env.CHROMIUM ?? found;
  if (path === undefined) throw new Error("Chromium is not on the PATH. Install it, or set CHROMIUM to its path.");
  return path;
}

function pageOf(markdown: string): string {
  const style = readFileSync(
    createRequire(import.meta.url).resolve("github-markdown-css/github-markdown-light.css"),
    "utf8",
  );
  // As wide as a comment, in its smaller type.
  const frame = "width: 780px; padding: 16px; font-size: 14px; border: 1px solid #d1d9e0; border-radius: 6px";
  const html = micromark(markdown, { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] });
  return `<!doctype html><meta charset="utf-8"><style>${style}</style><main class="markdown-body" style="${frame}">${html}</main>`;
}

const report = reviewPatch();
const { urgent, differing, conditional } = groups(report);
const markdown = formatMarkdown(report, { failOn: "error", link: () => "#" });
if (
  !urgent.some(({ reproduction }) => reproduction) ||
  differing.length === 0 ||
  !conditional.some(({ requires }) => requires?.met)
) {
  throw new Error(`The comment lacks a reproduction, a difference or a precondition that a call meets:\n\n${markdown}`);
}

const browser = await chromium.launch({ executablePath: findChromium() });
try {
  const page = await browser.newPage();
  await page.setContent(pageOf(markdown));
  await page.locator("main").screenshot({ path: inProject("docs/comment.png") });
} finally {
  await browser.close();
}
