import type { Meta, StoryObj } from "@storybook/react-vite";
import { Icon } from "../src/icon/icon.tsx";
import { Button } from "../src/index.ts";
import { row } from "./page.css.ts";

const VARIANTS = ["primary", "secondary", "ghost"] as const;

export default {
  title: "Button",
  component: Button,
  argTypes: {
    variant: { control: "inline-radio", options: VARIANTS },
    size: { control: "inline-radio", options: ["sm", "md"] },
  },
} satisfies Meta<typeof Button>;

export const Single: StoryObj<typeof Button> = {
  args: { children: "Export", variant: "primary", size: "md", disabled: false },
};

export const Variants: StoryObj = {
  render: () => (
    <>
      {VARIANTS.map((variant) => (
        <div key={variant} className={row}>
          <Button variant={variant}>Export</Button>
          <Button variant={variant} size="sm">
            Small
          </Button>
          <Button variant={variant} square aria-label="Done">
            <Icon name="check" />
          </Button>
          <Button variant={variant} disabled>
            Disabled
          </Button>
          <Button variant={variant} aria-pressed>
            Pressed
          </Button>
        </div>
      ))}
    </>
  ),
};
