import type { Preview } from "@storybook/react-vite";
import { useLayoutEffect } from "react";
import { heading, page } from "../stories/page.css.ts";

const preview: Preview = {
  parameters: { layout: "fullscreen" },
  initialGlobals: { theme: "system" },
  globalTypes: {
    theme: {
      description: "Theme",
      toolbar: {
        dynamicTitle: true,
        items: [
          { value: "system", title: "System", icon: "mirror" },
          { value: "light", title: "Light", icon: "sun" },
          { value: "dark", title: "Dark", icon: "moon" },
        ],
      },
    },
  },
  decorators: [
    function Page(Story, { globals, title }) {
      useLayoutEffect(() => {
        document.documentElement.dataset.theme = globals.theme;
      }, [globals.theme]);
      return (
        <main className={page}>
          <h1 className={heading}>{title}</h1>
          <Story />
        </main>
      );
    },
  ],
};

export default preview;
