import type { Discovery } from "./discover.js";
import { memoize } from "./memoize.js";
import type { FileProblem, Selection } from "./model.js";
import { isSourceName } from "./names.js";
import type { SourceProject } from "./project.js";
import { configuredFolders, leadsToSources, profileFolders, roleOf, sourceFolders, type Role } from "./roles.js";
import { FileError, isWithin, join, namePaths, relative, type Entry, type FileTree } from "./tree.js";

export const maxTargets = 20_000;

/** A project's root gives its own sources. Any other folder gives all that it holds, except nested dependencies. */
export function walkFolder(tree: FileTree, discovery: Discovery, folder: string): Selection {
  return new Walk(tree, discovery).run(folder);
}

/** Reading a path that leads nowhere gives the reason. */
export function whyUnreadable(tree: FileTree, path: string): FileProblem[] {
  return attempt(() => tree.read(path));
}

function attempt(access: () => unknown): FileProblem[] {
  try {
    access();
    return [];
  } catch (error) {
    if (error instanceof FileError) return [error.toProblem()];
    throw error;
  }
}

interface Visit {
  readonly project: SourceProject;
  /** The role of the folder that was asked for as a whole, if there is one. */
  readonly named?: Role;
  /** The project is here under another profile than the one in force. */
  readonly isOtherProfile?: boolean;
}

class Walk {
  readonly #visited = memoize<SourceProject, Set<string>>(() => new Set());
  readonly #found = new Map<string, Visit>();
  /** Files that a reader might expect to be reviewed. */
  readonly #passedOver = new Set<string>();
  readonly #problems: FileProblem[] = [];
  readonly #notes: string[] = [];

  constructor(
    private readonly tree: FileTree,
    private readonly discovery: Discovery,
  ) {}

  run(folder: string): Selection {
    const project = this.discovery.projectOf(folder);
    const owner = this.discovery.ownerOf(folder, folder);
    if (project.root === folder) this.#enter(project);
    else this.#walk(folder, { project: owner, named: roleOf(this.tree, owner.layout, folder) });
    if (this.#found.size > maxTargets) {
      const message = `There are too many source files: the limit is ${maxTargets}. Name the folders to review.`;
      return { targets: [], problems: [{ path: folder, message }], notes: [] };
    }
    this.#addImported(folder);
    const leftOut = [...this.#passedOver].filter((path) => !this.#found.has(path));
    if (leftOut.length > 0) {
      const files = namePaths(this.discovery.start, leftOut);
      this.#notes.push(`Left out as tests, or as no part of the build: ${files}. Name a path to review it.`);
    }
    const targets = [...this.#found].map(([path, visit]) => ({ path, project: visit.project }));
    this.#notes.push(...[...new Set(targets.map((target) => target.project))].flatMap((each) => this.#standIn(each)));
    return { targets, problems: this.#problems, notes: this.#notes };
  }

  #shown(path: string): string {
    return relative(this.discovery.start, path);
  }

  /** A note if the project's root had to take the place of its source folder. */
  #standIn({ layout }: SourceProject): string[] {
    const { config, sources } = layout;
    if (config === undefined || configuredFolders(this.tree, layout).length > 0) return [];
    const folders = [...new Set(sources)].map((folder) => this.#shown(folder)).join(" or ");
    return [`There is no source folder ${folders}, so all beside ${this.#shown(config)} was taken for its sources.`];
  }

  /** The root is walked too, for the projects nested in it. */
  #enter(project: SourceProject): void {
    const outside = project.layout.sources.filter((folder) => !isWithin(".", folder));
    this.#problems.push(...outside.flatMap((folder) => whyUnreadable(this.tree, folder)));
    for (const folder of [project.root, ...sourceFolders(this.tree, project.layout)]) this.#walk(folder, { project });
    for (const profile of project.profiles) {
      const folders = profileFolders(this.tree, project.layout, profile.layout);
      for (const folder of folders) this.#walk(folder, { project: profile, isOtherProfile: true });
    }
  }

  #walk(folder: string, visit: Visit): void {
    const [visited, key] = [this.#visited(visit.project), JSON.stringify([folder, visit.named])];
    if (visited.has(key) || this.#found.size > maxTargets) return;
    visited.add(key);
    const problems = attempt(() => {
      for (const entry of this.tree.list(folder)) this.#look(folder, entry, visit);
    });
    if (problems.length > 0 && isWanted(roleOf(this.tree, visit.project.layout, folder), visit)) {
      this.#problems.push(...problems);
    }
  }

  #look(folder: string, { name, kind }: Entry, visit: Visit): void {
    if (kind !== "folder" && kind !== "link" && !isSourceName(name)) return;
    const path = join(folder, name);
    const role = roleOf(this.tree, visit.project.layout, path);
    const found = kind === "file" || kind === "folder" ? { path, kind } : this.tree.find(path);
    if (found?.kind === "folder") {
      const isHidden = name.startsWith(".") && (role !== "source" || visit.project.kind === "plain");
      if (!isHidden && name !== ".git") this.#lookInto(path, found.path, role, visit);
    } else if (!isWanted(role, visit) && !visit.project.layout.sources.includes(path)) {
      if (isSourceName(name) && (role === "helper" || role === "stray")) this.#passedOver.add(found?.path ?? path);
    } else if (found === undefined) {
      if (isSourceName(name) || visit.project.layout.sources.includes(path))
        this.#problems.push(...whyUnreadable(this.tree, path));
      else
        this.#notes.push(`The link ${this.#shown(path)} leads to nothing inside the workspace, and was not followed.`);
    } else if (isSourceName(name)) {
      if (isSourceName(found.path)) this.#add(found.path, visit);
      else this.#problems.push({ path, message: "It is a link to a file that is not a source." });
    }
  }

  /** `real` differs from `path` where that is a link. */
  #lookInto(path: string, real: string, role: Role, visit: Visit): void {
    const { layout } = visit.project;
    const isForeign = role === "auxiliary" || role === "dependency";
    if (isForeign && !isWanted(role, visit) && !leadsToSources(this.tree, layout, path)) return;
    if (real !== path && isWithin(real, path)) return;
    const project = this.discovery.projectOf(real);
    if (project.root === real && real !== visit.project.root) {
      if (visit.named || role !== "helper") this.#enter(project);
      else this.#walk(real, visit);
    } else {
      const linksToSources = role === "source" && real !== path && roleOf(this.tree, layout, real) === "stray";
      this.#walk(real, linksToSources ? { ...visit, named: role } : visit);
    }
  }

  /** Several may claim a file: a project's sources can lie outside its root, or be those of another profile too. */
  #add(path: string, visit: Visit): void {
    const rival = this.#found.get(path);
    if (!rival || this.#claim(visit) >= this.#claim(rival)) this.#found.set(path, visit);
  }

  #claim({ project, isOtherProfile }: Visit): number {
    if (project.kind === "plain") return 0;
    if (isOtherProfile) return 2;
    return configuredFolders(this.tree, project.layout).length === 0 ? 1 : 3;
  }

  /** The project's own code is a source wherever it lies, once a source imports it. */
  #addImported(top: string): void {
    for (const [path, visit] of this.#found) {
      const { project } = visit;
      for (const imported of project.file(path).imports) {
        if (this.#found.has(imported) || !isWithin(top, imported)) continue;
        const role = roleOf(this.tree, project.layout, imported);
        if (role !== "auxiliary" && role !== "dependency") this.#found.set(imported, visit);
      }
    }
  }
}

function isWanted(role: Role, { named }: Visit): boolean {
  return named ? role !== "dependency" || named === "dependency" : role === "source";
}
