import { componentFile, MAY_HAVE_STYLES, readText } from "@menthol/compiler/build";

/** Whether a module is worth the compiler's look. Few are. */
export function mayHaveStyles(id: string, code: string): boolean {
  return componentFile(id) !== undefined && MAY_HAVE_STYLES.test(code);
}

/** For a host that is not given the text. */
export function textIfMayHaveStyles(id: string): string | undefined {
  const file = componentFile(id);
  const text = file && textOnDisk(file);
  return text && MAY_HAVE_STYLES.test(text) ? text : undefined;
}

/** A plugin may have made the module up, and otherwise the host says what is wrong. */
export function textOnDisk(file: string): string | undefined {
  try {
    return readText(file);
  } catch {
    return undefined;
  }
}
