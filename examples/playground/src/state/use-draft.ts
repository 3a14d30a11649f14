import { useEffect, useRef, useState } from "react";
import type { Files } from "../engine/protocol.ts";
import { type Draft, FIRST_DRAFT, type LinkError, readLink, writeLink } from "./link.ts";

export interface DraftControls {
  readonly draft: Draft;
  setFile(name: keyof Files, text: string): void;
  setWidth(width: number | undefined): void;
  /** Replaces both files as a new step in the browser's history, so that Back returns to the old ones. */
  open(files: Files): Promise<void>;
  /** Brings the address up to date at once, and returns it. */
  save(): Promise<string>;
}

/** Safari refuses more than 100 changes of the address in half a minute. */
const SAVE_DELAY = 350;

/** The draft, kept in step with the page's address. Undefined until that has been read. */
export function useDraft(onDamagedLink: (message: string) => void): DraftControls | undefined {
  const [draft, setDraft] = useState<Draft>();
  // What the address stands for. A damaged one stays in place until there is an edit to save.
  const saved = useRef<Draft>(undefined);

  useEffect(() => {
    const read = (): void =>
      void readLink(location.hash).then(
        (linked) => setDraft((saved.current = linked)),
        ({ message }: LinkError) => {
          setDraft((saved.current ??= FIRST_DRAFT));
          onDamagedLink(message);
        },
      );
    read();
    addEventListener("hashchange", read);
    return () => removeEventListener("hashchange", read);
  }, [onDamagedLink]);

  useEffect(() => {
    if (!draft || draft === saved.current) return;
    let isCurrent = true;
    const timer = setTimeout(async () => {
      const hash = await writeLink(draft);
      if (!isCurrent) return;
      saved.current = draft;
      history.replaceState(null, "", hash);
    }, SAVE_DELAY);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [draft]);

  if (!draft) return undefined;
  return {
    draft,
    setFile: (name, text) => setDraft((old) => ({ ...old!, files: { ...old!.files, [name]: text } })),
    setWidth: (width) => setDraft((old) => ({ ...old!, width })),
    async open(files) {
      const opened = { ...draft, files };
      const [before, after] = await Promise.all([writeLink(draft), writeLink(opened)]);
      history.replaceState(null, "", before);
      if (after !== before) history.pushState(null, "", after);
      setDraft((saved.current = opened));
    },
    async save() {
      history.replaceState(null, "", await writeLink(draft));
      return location.href;
    },
  };
}
