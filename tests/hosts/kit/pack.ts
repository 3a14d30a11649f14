import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { packRoot } from "../../../packaging/commands.ts";

declare module "vitest" {
  interface ProvidedContext {
    tarball: string;
  }
}

export async function setup(project: TestProject): Promise<() => void> {
  const folder = mkdtempSync(join(tmpdir(), "menthol-tarball-"));
  project.provide("tarball", await packRoot(folder));
  return () => rmSync(folder, { recursive: true });
}
