import { Button } from "@menthol/editor-kit";
import { type ReactNode, useEffect, useEffectEvent } from "react";
import { Message } from "./message.tsx";
import * as styles from "./toast.css.ts";

export interface Notice {
  readonly text: string;
  /** For bad news, which waits until it is dismissed. */
  readonly stays?: boolean;
}

interface Props {
  readonly notice: Notice | undefined;
  readonly onDismiss: () => void;
}

const LIFETIME = 5000;

export function Toast({ notice, onDismiss }: Props): ReactNode {
  const expire = useEffectEvent(onDismiss);
  useEffect(() => {
    if (!notice || notice.stays) return;
    const timer = setTimeout(expire, LIFETIME);
    return () => clearTimeout(timer);
  }, [notice]);

  // A screen reader announces changes only in a region that was there before them.
  return (
    <section aria-label="Notices" aria-live="polite" className={styles.region}>
      {notice && (
        <div className={styles.toast({ stays: notice.stays })}>
          <Message text={notice.text} />
          {notice.stays && (
            <Button size="sm" onClick={onDismiss}>
              Dismiss
            </Button>
          )}
        </div>
      )}
    </section>
  );
}
