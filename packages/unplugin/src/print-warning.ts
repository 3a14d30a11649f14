/** Where a host has no way to show a warning, or would show it late. */
export function printWarning({ message }: { readonly message: string }): void {
  console.warn(`[menthol] warning ${message}`);
}
