import type { Finding } from "../errors/compile-error.ts";
import { Failure } from "../load/failure.ts";
import { report, type Surroundings } from "../errors/report.ts";
import { isUsers, type ModuleNode } from "../load/graph.ts";
import type { Package, Packages } from "../load/packages.ts";

const NAME = "@vanilla-extract/css";
/** The start of our range for this peer. A test compares them. */
export const OLDEST_VANILLA_EXTRACT = "1.21.3";

const found = new WeakMap<ModuleNode, Package | undefined>();

/** The copy of vanilla-extract that a library module is or runs on, if that is too old. */
function oldCopyUnder(library: ModuleNode, packages: Packages): Package | undefined {
  if (found.has(library)) return found.get(library);
  const nodes = new Set([library]);
  let copy: Package | undefined;
  for (const node of nodes) {
    const home = packages.named(node.file);
    if (home?.manifest.name === NAME) copy ??= home;
    else for (const other of node.imported.keys()) nodes.add(other);
  }
  const version = copy?.manifest.version ?? OLDEST_VANILLA_EXTRACT;
  const isOld = rankOf(version) < rankOf(OLDEST_VANILLA_EXTRACT) && !version.startsWith("0.0.0");
  if (library.evaluation?.hasRun || copy) found.set(library, isOld ? copy : undefined);
  return found.get(library);
}

/** One for each old copy that the user's modules among `nodes` run on, with the same key wherever it is met. */
export function oldVersions(
  severity: Finding["severity"],
  nodes: Iterable<ModuleNode>,
  entry: ModuleNode,
  packages: Packages,
  surroundings: Surroundings,
): Finding[] {
  const findings = new Map<Package, Finding>();
  for (const node of nodes) {
    for (const [other, offset] of isUsers(node) ? node.imported : []) {
      const copy = other.isLibrary && oldCopyUnder(other, packages);
      if (!copy || findings.has(copy)) continue;
      const message = `${NAME} is at ${copy.manifest.version}, but Menthol needs ${OLDEST_VANILLA_EXTRACT} or later.\nUpdate it: npm install ${NAME}@latest`;
      const finding = report(severity, Failure.at(node, offset, message), entry, surroundings);
      findings.set(copy, { ...finding, key: `${severity} ${copy.folder}` });
    }
  }
  return [...findings.values()];
}

function rankOf(version: string): number {
  return version.split(".", 3).reduce((rank, part) => rank * 1000 + Number.parseInt(part), 0);
}
