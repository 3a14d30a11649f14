import { mentholFiles } from "./css-ts.ts";
import { pageFiles } from "./design-system.ts";
import type { Files } from "./files.ts";
import { stylexFiles } from "./stylex.ts";
import { range, SIZES } from "./tokens.ts";

/** Where a component's styles are: in its file, in a `.css.ts` file of its own, or in its file for StyleX. */
export type Form = "inside" | "beside" | "stylex";

const PARTS = range(5).map((k) => `part${k}`);

const markup = (i: number): string => `
interface Props {
  label: string;
  scale: keyof typeof size;
}

export function Card({ label, scale }: Props) {
  return (
    <section className={root} title={\`\${label} ${i}\`}>
      <i className={icon} />
      <h2 className={size[scale]}>{label}</h2>
${PARTS.map((part) => `      <p className={${part}}>{label}</p>`).join("\n")}
      <progress className={spinner} />
    </section>
  );
}
`;

/** Each module of the design system with a React component that uses all its classes. The page renders each at every size. */
export function components(count: number, form: Form): Files {
  const files = form === "stylex" ? stylexFiles(count) : mentholFiles(count);
  for (const i of range(count)) {
    const path = `src/components/m${i}`;
    if (form === "beside") {
      files[`${path}.tsx`] =
        `import { root, icon, spinner, size, ${PARTS.join(", ")} } from "./m${i}.css";\n${markup(i)}`;
      continue;
    }
    const styles = path + (form === "stylex" ? ".ts" : ".css.ts");
    files[`${path}.tsx`] = files[styles]!.replaceAll("export const ", "const ") + markup(i);
    Reflect.deleteProperty(files, styles);
  }

  const imports = range(count).map((i) => `import { Card as Card${i} } from "./components/m${i}";\n`);
  const main = `${imports.join("")}
const cards = [${range(count)
    .map((i) => `Card${i}`)
    .join(", ")}];
const scales = ${JSON.stringify(SIZES)} as const;
document.body.dataset.classes = JSON.stringify(cards.map((Card) => scales.map((scale) => Card({ label: "card", scale }))));
`;
  return { ...files, ...pageFiles([]), "src/main.ts": main };
}
