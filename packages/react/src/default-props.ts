export type Props = Record<string, unknown>;

/** `given` over `defaults`. Both keep their classes and their inline styles. */
export function withDefaults(defaults: Props, given: Props): Props {
  const props = { ...defaults };
  for (const name in given) if (given[name] !== undefined) props[name] = given[name];
  if (defaults.className) props.className = [defaults.className, given.className].filter(Boolean).join(" ");
  if (defaults.style) props.style = { ...defaults.style, ...(given.style as object | undefined) };
  return props;
}
