import type { ReactNode } from "react";
import * as styles from "./message.css.ts";

function withCode(line: string): ReactNode[] {
  return line.split(/`([^`]+)`/).map((part, index) =>
    index % 2 === 0 ? (
      part
    ) : (
      <code key={index} className={styles.code}>
        {part}
      </code>
    ),
  );
}

/** A cause on the first line and advice on the others, with code between backticks. */
export function Message({ text }: { readonly text: string }): ReactNode {
  const [cause = "", ...advice] = text.split("\n");
  return (
    <div className={styles.message}>
      <div>{withCode(cause)}</div>
      {advice.length > 0 && <div className={styles.advice}>{withCode(advice.join("\n"))}</div>}
    </div>
  );
}
