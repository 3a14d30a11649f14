/** A name as a list of imports or exports spells it. */
export function quotedName(name: string): string {
  return /^[a-z_$][\w$]*$/i.test(name) ? name : JSON.stringify(name);
}
