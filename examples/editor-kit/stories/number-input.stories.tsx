import type { Meta, StoryObj } from "@storybook/react-vite";
import { useState } from "react";
import { NumberInput } from "../src/index.ts";
import { note, row } from "./page.css.ts";

export default { title: "NumberInput", component: NumberInput } satisfies Meta<typeof NumberInput>;

export const Single: StoryObj<typeof NumberInput> = {
  args: { label: "Opacity", unit: "%", defaultValue: 80, min: 0, max: 100, step: 5, disabled: false },
};

export const Inspector: StoryObj = {
  render: function Inspector() {
    const [width, setWidth] = useState(320);
    return (
      <>
        <div className={row}>
          <NumberInput label="Width" unit="px" min={100} max={1920} value={width} onValueChange={setWidth} />
          <NumberInput label="Scale" defaultValue={1} step={0.1} smallStep={0.01} largeStep={1} />
          <NumberInput label="Angle" unit="deg" defaultValue={45} disabled />
        </div>
        <output className={note}>The width is {width}.</output>
        <p className={note}>Drag a label sideways. Shift takes larger steps, and Alt smaller ones.</p>
      </>
    );
  },
};
