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
  ...FOR_BROWSERS_TOO.map((folder) => restrict(folder, [noNode])),
  restrict("css/src/runtime", [noPackage]),
];
