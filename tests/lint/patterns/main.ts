import { globSync } from "tinyglobby";
import { findSlow } from "./backtracking.ts";
import { findPatterns } from "./find.ts";

const SOURCE = "{packages,examples}/*/src/**/*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}";
const TESTS = ["**/*.test.*", "**/fixtures/**"];

const given = process.argv.slice(2);
const files = given.length > 0 ? given : globSync(SOURCE, { ignore: TESTS }).sort();
const { patterns, unreadable } = findPatterns(files);
const findings = [...unreadable, ...(await findSlow(patterns))];

for (const { file, line, message } of findings) console.error(`${file}:${line}  ${message}`);
console.log(`Regular expressions: ${patterns.length + unreadable.length} found, ${findings.length} refused.`);
if (findings.length > 0) process.exitCode = 1;
