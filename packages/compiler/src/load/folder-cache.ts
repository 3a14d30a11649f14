import type { Inputs } from "../host.ts";

/** For a resolver that is known to look at no more of the importer than its folder. */
export class FolderCache {
  readonly #answers = new Map<string, { id: Promise<string | undefined>; inputs: Inputs }>();

  /** `question` stands for all that the answer depends on, besides the folder. */
  resolve(
    question: string,
    importer: string,
    inputs: Inputs,
    ask: (inputs: Inputs) => Promise<string | undefined>,
  ): Promise<string | undefined> {
    const key = `${importer.slice(0, importer.lastIndexOf("/"))}\0${question}`;
    let answer = this.#answers.get(key);
    if (!answer) {
      const own: Inputs = { files: new Set(), missing: new Set() };
      this.#answers.set(key, (answer = { id: ask(own), inputs: own }));
      // A package may be installed, unwatched, before the next try.
      const forget = (): void => void this.#answers.delete(key);
      answer.id.then((id) => id ?? forget(), forget);
    }
    const { files, missing } = answer.inputs;
    return answer.id.then((id) => {
      for (const file of files) inputs.files.add(file);
      for (const file of missing) inputs.missing.add(file);
      return id;
    });
  }

  clear(): void {
    this.#answers.clear();
  }
}
