/** A class name, a nested list of them, or something to leave out. */
export type ClassValue = string | false | null | undefined | 0 | readonly ClassValue[];

/**
 * Joins class names, and leaves out the falsy ones.
 *
 * @example
 * cx(card, isOpen && open, props.className);
 */
export function cx(...classes: ClassValue[]): string {
  return (classes as unknown[]).flat(Infinity).filter(Boolean).join(" ");
}
