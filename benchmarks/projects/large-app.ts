import { type AnySpelling, designSystem, pageFiles, suffixOf } from "./design-system.ts";
import type { Files } from "./files.ts";
import { range } from "./tokens.ts";

/** Adds a tree of ordinary modules to a page. Each imports its class, `root`, from the module that `classOf` names. */
function withViews(files: Files, views: number, classOf: (view: number) => string): Files {
  files["src/main.ts"] +=
    `import { view0 } from "./views/view0";\ndocument.body.onclick = () => document.body.append(view0({ label: "app", depth: 0 }));\n`;

  for (const i of range(views)) {
    const children = range(4)
      .map((k) => 4 * i + k + 1)
      .filter((child) => child < views);
    files[`src/views/view${i}.ts`] = `import { root } from "${classOf(i)}";
${children.map((child) => `import { view${child} } from "./view${child}";\n`).join("")}
interface Props {
  label: string;
  depth: number;
}

export function view${i}({ label, depth }: Props): HTMLElement {
  const element = document.createElement("section");
  element.className = root;
  element.title = \`\${label} ${i} at depth \${depth}\`;
  element.append(${children.map((child) => `view${child}({ label, depth: depth + 1 })`).join(", ")});
  return element;
}
`;
  }
  return files;
}

/** The design system under a tree of ordinary modules, which a styling tool should not slow down. */
export function largeApp(views: number, styleFiles: number, spelling: AnySpelling): Files {
  return withViews(
    designSystem(styleFiles, spelling),
    views,
    (i) => `../components/m${i % styleFiles}${suffixOf(spelling)}`,
  );
}

/** The same tree with no styles at all. */
export function ordinaryApp(views: number): Files {
  const files = { ...pageFiles([]), "src/names.ts": 'export const root = "view";\n' };
  return withViews(files, views, () => "../names");
}

/** Text that only the last view has. */
export const lastTitle = (views: number): string => ` ${views - 1} at depth `;
