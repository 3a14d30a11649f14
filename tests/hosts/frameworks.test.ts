import { expect, test } from "vitest";
import { describeHost, useApp } from "./fixtures/app.ts";
import { documented, tested } from "./fixtures/manual.ts";
import { CLASSES, expectEdits, expectFirstPaint, expectStyles, open, styleFiles } from "./fixtures/styles.ts";

const VITE = "vite@8.4.4";
const REACT = ["react@19", "react-dom@19"];
const VITE_DEV = "vite dev --host $HOST --port $PORT";
const importing = (folder) => `import { button, card } from "${folder}/card.css";`;
const CARD = `<p id="card" className={${CLASSES}}>Card</p>`;

const frameworks = {
  "TanStack Start": {
    packages: [
      ...tested("@tanstack/react-start@1.170.1"),
      "@tanstack/react-router@1",
      "@vitejs/plugin-react@6",
      VITE,
      ...REACT,
    ],
    files: {
      "src/router.tsx": `import { createRouter } from "@tanstack/react-router";
        import { routeTree } from "./routeTree.gen";
        export const getRouter = () => createRouter({ routeTree });`,
      "src/routes/__root.tsx": `import { createRootRoute, HeadContent, Outlet, Scripts } from "@tanstack/react-router";
        export const Route = createRootRoute({
          component: () => <html><head><HeadContent /></head><body><Outlet /><Scripts /></body></html>,
        });`,
      "src/routes/index.tsx": `import { createFileRoute } from "@tanstack/react-router";
        ${importing("..")}
        export const Route = createFileRoute("/")({ component: Home });
        function Home() { return ${CARD}; }`,
    },
    build: "vite build",
    start: "vite preview --host $HOST --port $PORT",
    dev: VITE_DEV,
  },
  "React Router": {
    packages: [
      ...tested("react-router@8.5.5"),
      ...["dev", "node", "serve"].map((name) => `@react-router/${name}@8.5.5`),
      "isbot@5",
      VITE,
      ...REACT,
    ],
    files: {
      "app/routes.ts":
        'import { index } from "@react-router/dev/routes"; export default [index("home.tsx")];',
      "app/root.tsx": `import { Links, Outlet, Scripts } from "react-router";
        export default function Root() { return <html><head><Links /></head><body><Outlet /><Scripts /></body></html>; }`,
      "app/home.tsx": `${importing("../src")} export default function Home() { return ${CARD}; }`,
    },
    build: "react-router build",
    start: "react-router-serve build/server/index.js",
    dev: "react-router dev --host $HOST --port $PORT",
  },
  SvelteKit: {
    packages: [
      ...tested("@sveltejs/kit@3.5.3"),
      "@sveltejs/adapter-node@6",
      "@sveltejs/vite-plugin-svelte@7",
      "svelte@5",
      VITE,
    ],
    files: {
      "src/app.html":
        "<!doctype html><html><head>%sveltekit.head%</head><body><div>%sveltekit.body%</div></body></html>",
      "src/routes/+page.svelte": `<script>${importing("..")}</script>${CARD.replace("className", "class")}`,
    },
    build: "vite build",
    start: "node build",
    dev: VITE_DEV,
  },
  Nuxt: {
    packages: tested("nuxt@4.7.1"),
    folder: "app",
    files: {
      "app/app.vue": `<script setup>${importing(".")}</script><template><p id="card" :class='${CLASSES}'>Card</p></template>`,
    },
    build: "nuxt build",
    start: "node .output/server/index.mjs",
    dev: "nuxt dev --host $HOST --port $PORT",
  },
};

describeHost.each(Object.entries(frameworks))(
  "%s",
  (name, { packages, files, folder, build, start, dev }) => {
    const app = useApp(packages, { ...documented(name), ...styleFiles(folder), ...files });

    test("builds, styled at first paint", async () => {
      await app.run(build);
      const { url } = await app.serve(start);
      await expectFirstPaint(url);
      await expectStyles(await open(url));
    });

    test("serves, styled at first paint, shows edits, and has nothing to say of Menthol", async () => {
      const server = await app.serve(dev);
      await expectFirstPaint(server.url);
      await expectEdits(app, await open(server.url), folder);
      const lines = server.output().replaceAll(app.root, "").split("\n");
      expect(lines.filter((line) => line.replaceAll(".menthol.css", "").includes("menthol"))).toEqual([]);
    });
  },
);
