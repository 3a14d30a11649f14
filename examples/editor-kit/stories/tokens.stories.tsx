import { assignInlineVars } from "@menthol/css/runtime";
import type { Meta, StoryObj } from "@storybook/react-vite";
import { vars } from "../src/index.ts";
import { sheet, swatch } from "./tokens.css.ts";

export default { title: "Tokens" } satisfies Meta;

export const Colors: StoryObj = {
  render: () => (
    <>
      {(["color", "syntax"] as const).map((group) => (
        <ul key={group} aria-label={group} className={sheet}>
          {Object.entries(vars[group]).map(([name, value]) => (
            <li key={name} className={swatch} style={assignInlineVars({ $swatch: value })}>
              {name}
            </li>
          ))}
        </ul>
      ))}
    </>
  ),
};
