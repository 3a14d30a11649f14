import { gzipSync } from "node:zlib";
import { isWithin, labelOf } from "@menthol/compiler/build";
import { count } from "../report.ts";
import type { Paint } from "../terminal.ts";
import type { Kind, Plan } from "./plan.ts";
import type { Settings } from "./settings.ts";

const KINDS: readonly Kind[] = ["CSS", "JS", "Types", "Maps", "Assets"];

export function summary(
  plan: Plan,
  modules: number,
  milliseconds: number,
  settings: Settings,
  paint: Paint,
): string {
  const { outDir, cssFile, cwd } = settings;
  const places = outDir && cssFile && isWithin(cssFile, outDir) ? [outDir] : [outDir, cssFile];
  const labels = places.flatMap((path) => (path ? paint("cyan", labelOf(path, cwd)) : []));
  const time =
    milliseconds < 1000 ? `${Math.round(milliseconds)} ms` : `${(milliseconds / 1000).toFixed(1)} s`;

  const rows = KINDS.flatMap((kind) => {
    const contents = [...plan.outputs.values()]
      .filter((file) => file.kind === kind)
      .map(({ content }) => content);
    if (contents.length === 0) return [];
    const all = Buffer.concat(contents);
    const gzipped =
      kind === "CSS" || kind === "JS" ? `  ${paint("dim", `${size(gzipSync(all).length)} gzipped`)}` : "";
    const files = `${String(contents.length).padStart(4)} ${contents.length === 1 ? "file " : "files"}`;
    return `  ${kind.padEnd(6)} ${files} ${size(all.length).padStart(9)}${gzipped}\n`;
  });
  const [first, ...more] = plan.leftOut;
  const others = more.length > 0 ? ` and ${count(more.length, "other component file")}` : "";
  if (first)
    rows.push(
      `Left out ${labelOf(first, cwd)}${others}. To build a component's styles, name it or a script that imports it.\n`,
    );
  return `${paint("green", "Built")} ${count(modules, "module")} into ${labels.join(" and ")} in ${time}\n${rows.join("")}`;
}

function size(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`;
  return bytes < 1e6 ? `${(bytes / 1000).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}
