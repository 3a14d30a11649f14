/**
 * What a comment holds to carry a source map. The marks of the comment are left to the caller: with them,
 * tools would take this text for the map of our own built file.
 */
export function mapAnnotation(map: object): string {
  return `# sourceMappingURL=data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString("base64")}`;
}
