/** A comment of a source file. Its lines count as the finding's do. */
export interface Comment {
  /** Without the marks around it. */
  readonly text: string;
  readonly firstLine: number;
  readonly lastLine: number;
  /** Whether code stands before it on its first line. */
  readonly trails: boolean;
}

export const IGNORE = "menthol-ignore";

/** `// menthol-ignore code, code -- why` holds for the next line, or for its own if it follows code. */
export function isIgnored(comments: readonly Comment[], line: number, code: string | undefined): boolean {
  return comments.some(({ text, firstLine, lastLine, trails }) => {
    if (line < firstLine || line > lastLine + Number(!trails)) return false;
    const [directive, ...codes] = text.split(" --")[0]!.match(/[\w-]+/g) ?? [];
    return directive === IGNORE && (codes.length === 0 || codes.includes(code ?? ""));
  });
}
