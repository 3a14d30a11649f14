import { css } from "menthol";

export const field = css({
  display: "block",
  marginBottom: 12,
  padding: 10,
  border: "2px solid #8886",
  borderRadius: 8,
  font: "inherit",
  // _name is :name, and __name is ::name.
  _hover: { borderColor: "#888" },
  _focusVisible: { outline: 0, borderColor: "#0f9d7a" },
  __placeholder: { fontStyle: "italic" },
  // A key that starts with [ or : is appended as it is.
  '[aria-invalid="true"]': { borderColor: "crimson" },
  ":disabled, [readonly]": { opacity: 0.5 },
});
