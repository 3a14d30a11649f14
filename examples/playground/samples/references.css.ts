import { css } from "menthol";

export const avatar = css({
  // Change this one number.
  width: 72,
  // @name is the value of another property.
  height: "@width",
  lineHeight: "@height",
  fontSize: "calc(@width / 3)",
  borderRadius: "calc(@width / 4)",
  color: "white",
  background: "#0b7d61",
  textAlign: "center",
  _hover: {
    outline: "3px solid @background",
    outlineOffset: 3,
  },
});
