import { recipe } from "menthol";

export const bar = recipe({
  // Styles may stand beside the options.
  marginBottom: 12,
  background: "#0f9d7a",
  // A toggle is a variant that is on or off.
  toggles: {
    round: { borderRadius: 99 },
    late: { background: "crimson" },
  },
  // A prop is a value that only the running app knows.
  // bar.props() gives the inline style that sets it.
  props: [
    "width",
    { thickness: { base: 12, targets: ["height"] } },
  ],
});
