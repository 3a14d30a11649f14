/** The two files that the user edits. */
export interface Files {
  readonly styles: string;
  readonly markup: string;
}

export interface Range {
  readonly from: number;
  readonly to: number;
}

export interface Problem {
  readonly message: string;
  /** Missing where nothing says where, as after an endless loop. */
  readonly range?: Range;
  /** The text that was probably meant in place of `range`. */
  readonly replacement?: string;
  /** Set for one in styles that compile all the same. */
  readonly isWarning?: boolean;
}

export interface Output {
  readonly css: string;
  /** The vanilla-extract calls that the styles amount to. */
  readonly objects: string;
  readonly html: string;
  /** Markup that shows each export, with its `${}` holes still open. */
  readonly gallery: string;
}

/** An error in the styles leaves no output. A problem in the markup leaves its hole empty. */
export interface Compilation {
  readonly output?: Output;
  readonly problems: Record<keyof Files, readonly Problem[]>;
}

export const FILE_NAMES: Files = { styles: "app.css.ts", markup: "preview.html" };

export function failure(problem: Problem): Compilation {
  return { problems: { styles: [problem], markup: [] } };
}

export function hasFailed({ styles }: Compilation["problems"]): boolean {
  return styles.some(({ isWarning }) => !isWarning);
}
