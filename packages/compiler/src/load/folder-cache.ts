import type { Inputs } from "../host.ts";

type Id = string | undefined;

/** An id that is known already, or else the search for one. */
export type Found = string | Promise<Id>;

interface Answer {
  id: Found;
  readonly inputs: Inputs;
}

/** For a resolver that is known to look at no more of the importer than its folder. */
export class FolderCache {
  readonly #answers = new Map<string, Answer>();

  /** `question` stands for all that the answer depends on, besides the folder. */
  resolve(question: string, importer: string, inputs: Inputs, ask: (inputs: Inputs) => Promise<Id>): Found {
    const key = `${importer.slice(0, importer.lastIndexOf("/"))}\0${question}`;
    const answer = this.#answers.get(key) ?? this.#ask(key, ask);
    const take = <Result extends Id>(id: Result): Result => {
      answer.inputs.files.forEach((file) => inputs.files.add(file));
      answer.inputs.missing.forEach((file) => inputs.missing.add(file));
      return id;
    };
    return typeof answer.id === "string" ? take(answer.id) : answer.id.then(take);
  }

  #ask(key: string, ask: (inputs: Inputs) => Promise<Id>): Answer {
    const inputs: Inputs = { files: new Set(), missing: new Set() };
    const asking = ask(inputs);
    const answer: Answer = { id: asking, inputs };
    this.#answers.set(key, answer);
    // A package may be installed, unwatched, before the next try.
    const forget = (): void => void this.#answers.delete(key);
    asking.then((id) => (id === undefined ? forget() : (answer.id = id)), forget);
    return answer;
  }

  clear(): void {
    this.#answers.clear();
  }
}
