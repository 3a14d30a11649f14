import type { Files } from "./files.ts";
import { DARK, hex, range, SIZES, WIDE } from "./tokens.ts";

const plainSheet = (
  i: number,
): string => `@keyframes m${i}k { from { opacity: 0 } to { opacity: 0.${(i % 9) + 1} } }
.m${i}r { padding-block: ${(i % 9) + 1}px; padding-inline: var(--s${i % 12}); color: var(--c${i % 40}); box-shadow: 0 0 ${(i % 7) + 1}px ${hex(i + 2)}, inset 0 0 1px black }
.m${i}r:hover { color: ${hex(i)} }
.m${i}i { width: ${(i % 30) + 10}px; height: ${(i % 30) + 10}px; transform: scale(1.${(i % 9) + 1}) rotate(${(i % 359) + 1}deg) }
.m${i}r:hover .m${i}i { opacity: 0.8 }
.m${i}s { animation-name: m${i}k; animation-duration: ${i + 100}ms }
${range(5)
  .map(
    (
      k,
    ) => `.m${i}p${k} { --part-gap: ${k + 1}px; gap: var(--part-gap); background-color: var(--c${(i + k) % 40}); transition-property: color; transition-duration: ${i + k + 1}ms }
.m${i}p${k}:focus-visible { outline: 2px solid ${hex(i + k)} !important }
.m${i}p${k}[disabled] { cursor: not-allowed }`,
  )
  .join("\n")}
${SIZES.map((s, k) => `.m${i}${s} { font-size: ${10 + 2 * k}px; min-height: ${20 + (i % 17) + k}px }`).join("\n")}
@media ${DARK} { .m${i}r { color: ${hex(i + 1)} } }
@media ${WIDE} { ${range(5)
  .map((k) => `.m${i}p${k} { font-size: ${14 + k}px } .m${i}p${k}:hover { z-index: ${i + 1} }`)
  .join(" ")} }
`;

const plainModule = (i: number): string => `import "../shared.css";
import "./m${i}.sheet.css";
export const root = "m${i}r reset row", icon = "m${i}i", spinner = "m${i}s";
${range(5)
  .map((k) => `export const part${k} = "m${i}p${k} reset";`)
  .join("\n")}
export const size = { ${SIZES.map((s) => `${s}: "m${i}${s}"`).join(", ")} };
`;

const plainShared = `:root { ${range(40)
  .map((i) => `--c${i}: ${hex(i)};`)
  .join(" ")} ${range(12)
  .map((i) => `--s${i}: ${i * 4}px;`)
  .join(" ")} }
.reset { margin: 0; box-sizing: border-box }
.row { display: flex; align-items: center }
`;

export function plainFiles(modules: number): Files {
  const files: Files = { "src/shared.css": plainShared };
  for (const i of range(modules)) {
    files[`src/components/m${i}.sheet.css`] = plainSheet(i);
    files[`src/components/m${i}.ts`] = plainModule(i);
  }
  return files;
}
