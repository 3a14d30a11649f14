declare module "*?script" {
  /** For `loadScript`. */
  const address: string;
  export default address;
}
