import { Lines } from "@menthol/compiler/module-text";
import { Button } from "@menthol/editor-kit";
import type { ReactNode } from "react";
import { FILE_NAMES, type Files, type Range } from "../engine/protocol.ts";
import type { Compiled } from "../state/use-compilation.ts";
import { Message } from "./message.tsx";
import * as styles from "./problem-bar.css.ts";

interface Props {
  readonly compiled: Compiled | undefined;
  readonly onGoTo: (name: keyof Files, range: Range, replacement?: string) => void;
  readonly onClearMarkup: () => void;
}

/** The first problem in full, as a build would report it. The editors mark the others. */
export function ProblemBar({ compiled, onGoTo, onClearMarkup }: Props): ReactNode {
  const name = compiled?.problems.styles.length ? "styles" : "markup";
  const [problem, ...others] = compiled?.problems[name] ?? [];
  const { range, replacement } = problem ?? {};
  const isError = name === "styles" && !problem?.isWarning;
  const point = range && new Lines(compiled!.files[name]).pointAt(range.from);

  return (
    <section aria-label="Problems" className={styles.footer}>
      <div aria-live="polite">
        {problem && (
          <div className={styles.problem[isError ? "error" : "warning"]}>
            <div className={styles.head}>
              <strong className={styles.kind}>{isError ? "Error" : "Warning"}</strong>
              {point && (
                <button type="button" className={styles.place} onClick={() => onGoTo(name, range)}>
                  {FILE_NAMES[name]}:{point.line + 1}:{point.column + 1}
                </button>
              )}
              {others.length > 0 && <span className={styles.more}>and {others.length} more</span>}
              {range && replacement !== undefined && (
                <Button size="sm" className={styles.fix} onClick={() => onGoTo(name, range, replacement)}>
                  Change to {replacement}
                </Button>
              )}
              {name === "markup" && (
                <Button size="sm" className={styles.fix} onClick={onClearMarkup}>
                  Clear the markup
                </Button>
              )}
            </div>
            <Message text={problem.message} />
          </div>
        )}
      </div>
      {!problem && (
        <div className={styles.status}>
          <span className={styles.allClear}>{compiled ? "No problems" : "Starting…"}</span>
          <span className={styles.hint}>Esc, then Tab leaves the editor</span>
        </div>
      )}
    </section>
  );
}
