import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { gzipSync } from "node:zlib";
import { parse } from "postcss";
import type { Metric, Sample } from "../harness/suite.ts";

export interface Output {
  css: string;
  js: string;
}

export const sizeMetrics: Record<string, Metric> = {
  css: { label: "CSS", unit: "bytes", table: "sizes" },
  cssGzip: { label: "CSS, gzipped", unit: "bytes", table: "sizes" },
  js: { label: "JS", unit: "bytes", table: "sizes" },
  jsGzip: { label: "JS, gzipped", unit: "bytes", table: "sizes" },
};

export function readOutput(dist: string): Output {
  const files = readdirSync(dist, { recursive: true, encoding: "utf8" }).sort();
  const read = (extension: string): string =>
    files
      .filter((file) => file.endsWith(extension))
      .map((file) => readFileSync(join(dist, file), "utf8"))
      .join("");
  return { css: read(".css"), js: read(".js") };
}

export function sizesOf({ css, js }: Output): Sample {
  const [cssGzip, jsGzip] = [gzipSync(css).length, gzipSync(js).length];
  return {
    css: Buffer.byteLength(css),
    cssGzip,
    js: Buffer.byteLength(js),
    jsGzip,
    allGzip: cssGzip + jsGzip,
  };
}

/**
 * Throws unless each property of `expected` has at least that many different values, counting only
 * rules for classes that the built script really hands to the page.
 */
export function checkStyles({ css, js }: Output, expected: Record<string, number>): void {
  const classes = classesOfPage(js);
  const values = new Map(Object.keys(expected).map((property) => [property, new Set<string>()]));
  parse(css).walkRules((rule) => {
    if (!classesOfSelector(rule.selector).some((name) => classes.has(name))) return;
    rule.walkDecls(({ prop, value }) => void values.get(prop)?.add(value));
  });
  for (const [property, { size }] of values) {
    if (size < expected[property]!)
      throw new Error(`emitted ${size} of ${expected[property]} values of ${property}`);
  }
}

function classesOfPage(js: string): Set<string> {
  const dataset = { classes: "[]" };
  // Vite's preload polyfill asks for this, and then does nothing.
  const createElement = (): object => ({ relList: { supports: () => true } });
  runInNewContext(js, { document: { body: { dataset }, createElement } });

  const classes = new Set<string>();
  JSON.parse(dataset.classes, (_, value: unknown) => {
    if (typeof value === "string") for (const name of value.split(" ")) classes.add(name);
  });
  return classes;
}

function classesOfSelector(selector: string): string[] {
  return Array.from(selector.matchAll(/\.((?:[\w-]|\\.)+)/g), ([, name]) => name!.replace(/\\(.)/g, "$1"));
}
