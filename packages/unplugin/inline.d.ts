declare module "*.css.ts?inline" {
  /** The CSS of the style file, after that of all it imports. */
  const css: string;
  export default css;
}

declare module "*.css.js?inline" {
  /** The CSS of the style file, after that of all it imports. */
  const css: string;
  export default css;
}
