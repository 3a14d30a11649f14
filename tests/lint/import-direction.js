import { builtinModules } from "node:module";

/** Each package may import only those before it. */
export const PACKAGES = [
  "additional-types",
  "transform",
  "css",
  "compiler",
  "vite-plugin",
  "unplugin",
  "react",
  "eslint-plugin",
  "cli",
];

const FOR_BROWSERS_TOO = [
  "additional-types/src",
  "transform/src",
  "css/src",
  "compiler/src/emit",
  "react/src",
];

/** At run time, each of the compiler's folders uses only those before it. A module's record has types from all. */
const COMPILER_STAGES = ["files", "emit", "load", "extract", "errors", "link", "atoms", "run", "output"];

function noLaterStage(folder) {
  const index = COMPILER_STAGES.findIndex((stage) => folder === `compiler/src/${stage}`);
  const later = index < 0 ? [] : COMPILER_STAGES.slice(index + 1);
  return later.map((stage) => ({
    regex: `^\\.\\./${stage}/`,
    allowTypeImports: true,
    message: "See the order of the compiler's folders in docs/architecture.md.",
  }));
}

function restrict(folder, more = []) {
  const name = folder.split("/")[0];
  const later = PACKAGES.slice(PACKAGES.indexOf(name) + 1);
  const patterns = [
    {
      regex: `^(?:menthol|@menthol/(?:${[...later, "test-kit"].join("|")}))(?:/|$)`,
      message: "See the order in docs/architecture.md.",
    },
    {
      regex: `^(?:\\.\\./)+(?:${PACKAGES.join("|")})/(?:src|dist)/`,
      message: "Import another package by its name.",
    },
    ...noLaterStage(folder),
    ...more,
  ];
  return {
    files: [`packages/${folder}/**/*.ts`],
    ignores: ["**/*.test.ts", "**/fixtures/**"],
    rules: { "no-restricted-imports": ["error", { patterns }] },
  };
}

const noNode = {
  regex: `^(?:node:|(?:${builtinModules.join("|")})$)`,
  message: "This code also runs in a browser.",
};
const noPackage = {
  regex: "^(?!\\./)",
  allowTypeImports: true,
  message: "This code is shipped to browsers.",
};

/** ESLint configs. Of those that match a file, the last holds. */
export const importDirection = [
  ...PACKAGES.map((name) => restrict(`${name}/src`)),
  ...COMPILER_STAGES.map((stage) => restrict(`compiler/src/${stage}`)),
  ...FOR_BROWSERS_TOO.map((folder) => restrict(folder, [noNode])),
  restrict("css/src/runtime", [noPackage]),
];
