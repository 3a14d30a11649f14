import { join } from "node:path";
import { formatCount } from "./harness/format.ts";
import { measureNode, processMetrics } from "./harness/process.ts";
import type { Contender, Suite } from "./harness/suite.ts";
import { designSystem, type Spelling } from "./projects/design-system.ts";
import { writeFiles } from "./projects/files.ts";

const configs: Record<Spelling, string> = {
  menthol: `import { menthol } from "@menthol/vite-plugin";\nexport default { plugins: [menthol()] };\n`,
  vanilla: `import { vanillaExtractPlugin } from "@vanilla-extract/vite-plugin";\nexport default { plugins: [vanillaExtractPlugin()] };\n`,
  plain: `export default {};\n`,
};

function viteBuild(modules: number, spelling: Spelling): Contender {
  return (workspace) => {
    writeFiles(workspace.dir, { ...designSystem(modules, spelling), "vite.config.js": configs[spelling] });
    return () => measureNode([join(workspace.app, "node_modules/vite/bin/vite.js"), "build"], workspace);
  };
}

const suite: Suite = {
  name: "build",
  dependencies: { vite: "8.4.4", "@vanilla-extract/css": "1.21.3", "@vanilla-extract/vite-plugin": "5.2.6" },
  tools: { menthol: "Menthol", vanilla: "vanilla-extract", plain: "Plain CSS" },
  metrics: processMetrics,
  sizes: [10, 100, 1000],
  timeoutSeconds: 60,
  scenarios: (sizes) =>
    sizes.map((size) => ({
      id: `modules-${size}`,
      title: `${formatCount(size)} modules`,
      size,
      runs: 3,
      contenders: {
        menthol: viteBuild(size, "menthol"),
        vanilla: viteBuild(size, "vanilla"),
        plain: viteBuild(size, "plain"),
      },
    })),
  targets: [
    {
      label: "1,000 modules: vanilla-extract's time to Menthol's",
      atLeast: 6,
      ratio: (median) =>
        median("modules-1000", "vanilla", "time") / median("modules-1000", "menthol", "time"),
    },
  ],
};

export default suite;
