/** What to tell the user of a host that is older than `oldest`. Peers take any version, so no installer says it. */
export function tooOld(name: string, version: string | undefined, oldest: string): string | undefined {
  // A host that only imitates another has no version, and a nightly build has 0.0.0.
  if (!version || version.startsWith("0.0.0")) return undefined;
  // Not `localeCompare`, whose tables take longer to load than the plugin does.
  const numbers = version.split(".").map((part) => Number.parseInt(part, 10));
  const difference = oldest
    .split(".")
    .reduce((found, part, i) => found || (numbers[i] ?? 0) - Number(part), 0);
  if (difference >= 0) return undefined;
  return `${name} is at ${version}, but Menthol needs ${oldest} or later.\nUpdate ${name}.`;
}
