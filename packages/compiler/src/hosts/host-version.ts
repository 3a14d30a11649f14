/** What to tell the user of a host that is older than `oldest`. Peers take any version, so no installer says it. */
export function tooOld(name: string, version: string | undefined, oldest: string): string | undefined {
  // A host that only imitates another has no version, and a nightly build has 0.0.0.
  if (!version || version.startsWith("0.0.0")) return undefined;
  if (version.localeCompare(oldest, "en", { numeric: true }) >= 0) return undefined;
  return `${name} is at ${version}, but Menthol needs ${oldest} or later.\nUpdate ${name}.`;
}
