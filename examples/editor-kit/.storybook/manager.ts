import { addons } from "storybook/manager-api";

// Only these stories have controls. Under the others, an empty panel would take half of the window.
addons.setConfig({ layoutCustomisations: { showPanel: ({ storyId }) => storyId?.endsWith("--single") } });
