/** A mistake at a place in a component's text, which is not the text of any module that runs. */
export class Refusal extends Error {
  readonly text: string;
  readonly offset: number;

  constructor(message: string, text: string, offset: number) {
    super(message);
    this.text = text;
    this.offset = offset;
  }
}
