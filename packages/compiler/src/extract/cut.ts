import type { Range } from "./places.ts";

/** Code that is put together from pieces of a file, and that knows where each came from. */
export class Cut {
  code = "";
  /** The file's text. */
  readonly text: string;
  readonly #marks: (readonly [start: number, from: number, isCopy: boolean])[] = [];

  constructor(text: string) {
    this.text = text;
  }

  copy({ start, end }: Range): this {
    this.#marks.push([this.code.length, start, true]);
    this.code += this.text.slice(start, end);
    return this;
  }

  /** Code of our own, which is blamed on the offset `from`. */
  write(code: string, from: number): this {
    this.#marks.push([this.code.length, from, false]);
    this.code += code;
    return this;
  }

  /** Where an offset of `code` is in `text`. */
  origin(offset: number): number {
    const [start, from, isCopy] = this.#marks.findLast((mark) => mark[0] <= offset) ?? [0, 0, false];
    return isCopy ? from + offset - start : from;
  }
}
