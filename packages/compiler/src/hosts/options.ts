/** Configs are often plain JavaScript, where a misspelt option would do nothing and say nothing. */
export function checkOptions(options: object, others: readonly string[] = []): void {
  const known = ["identifiers", "strict", ...others];
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new TypeError(`menthol() has no option \`${unknown}\`.\nIt takes: ${known.join(", ")}.`);
  }
}
