import { useLayoutEffect, useState } from "react";

export const COLOR_SCHEMES = { system: "System", light: "Light", dark: "Dark" };

const KEY = "menthol-playground.scheme";

/** A browser that blocks storage throws on any use of it. The choice then lasts until the page closes. */
function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

/** The reader's own choice, which is why a link does not hold it. */
export function useColorScheme(): [scheme: string, choose: (scheme: string) => void] {
  const [scheme, setScheme] = useState(() => {
    const stored = withStorage((storage) => storage.getItem(KEY));
    return stored && Object.hasOwn(COLOR_SCHEMES, stored) ? stored : "system";
  });
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = scheme;
    withStorage((storage) => storage.setItem(KEY, scheme));
  }, [scheme]);
  return [scheme, setScheme];
}
