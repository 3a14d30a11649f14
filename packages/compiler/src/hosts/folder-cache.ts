import { dirname } from "node:path";
import type { Inputs } from "../host.ts";

interface Answer {
  readonly id: Promise<string | undefined>;
  readonly inputs: Inputs;
}

/** For a resolver that is known to look at no more of the importer than its folder. */
export class FolderCache {
  readonly #answers = new Map<string, Answer>();

  async resolve(
    specifier: string,
    importer: string,
    inputs: Inputs,
    ask: (inputs: Inputs) => Promise<string | undefined>,
  ): Promise<string | undefined> {
    const key = `${dirname(importer)}\0${specifier}`;
    let answer = this.#answers.get(key);
    if (!answer) {
      const own: Inputs = { files: new Set(), missing: new Set() };
      this.#answers.set(key, (answer = { id: ask(own), inputs: own }));
    }
    let id: string | undefined;
    try {
      return (id = await answer.id);
    } finally {
      // A package may be installed, unwatched, before the next try.
      if (id === undefined) this.#answers.delete(key);
      for (const file of answer.inputs.files) inputs.files.add(file);
      for (const file of answer.inputs.missing) inputs.missing.add(file);
    }
  }

  clear(): void {
    this.#answers.clear();
  }
}
