export { styled } from "./styled.ts";
export type { StyledComponent } from "./types.ts";
