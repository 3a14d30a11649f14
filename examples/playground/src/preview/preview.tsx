import { Button, NumberInput } from "@menthol/editor-kit";
import { assignInlineVars } from "@menthol/css/runtime";
import { type ReactNode, useEffect, useLayoutEffect, useRef, useState } from "react";
import type { Output } from "../engine/protocol.ts";
import { WIDTHS } from "../state/link.ts";
import { FrameDocument } from "./frame-document.ts";
import frameHtml from "./frame.html?raw";
import * as styles from "./preview.css.ts";

interface Props {
  readonly output: Output | undefined;
  readonly width: number | undefined;
  readonly onWidthChange: (width: number | undefined) => void;
  /** Stands at the start of the toolbar. */
  readonly heading?: ReactNode;
  /** Floats in a corner, where its coming and going moves nothing. */
  readonly badge?: ReactNode;
}

const PRESETS = { Fit: undefined, Phone: 360, Tablet: 768, Laptop: 1280 };

export function Preview({ output, width, onWidthChange, heading, badge }: Props): ReactNode {
  const stage = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState(0);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => {
      // A hidden tab has no width.
      if (entry!.contentRect.width > 0) setRoom(Math.floor(entry!.contentRect.width));
    });
    observer.observe(stage.current!);
    return () => observer.disconnect();
  }, []);

  const [frame, setFrame] = useState<FrameDocument>();
  const { css = "", html = "" } = output ?? {};
  useEffect(() => frame?.setCss(css), [frame, css]);
  useEffect(() => frame?.setHtml(html), [frame, html]);

  const shown = width ?? room;
  const zoom = room > 0 && shown > room ? room / shown : 1;
  return (
    <>
      <div className={styles.toolbar}>
        {heading}
        <div role="group" aria-label="Preview width" className={styles.presets}>
          {Object.entries(PRESETS).map(([name, preset]) => (
            <Button
              key={name}
              variant="ghost"
              size="sm"
              aria-pressed={width === preset}
              onClick={() => onWidthChange(preset)}
            >
              {name}
            </Button>
          ))}
        </div>
        <NumberInput
          label="Width"
          unit="px"
          {...WIDTHS}
          largeStep={100}
          value={Math.min(Math.max(shown, WIDTHS.min), WIDTHS.max)}
          onValueChange={(value) => value !== shown && onWidthChange(Math.round(value))}
        />
      </div>
      <div ref={stage} className={styles.stage}>
        <iframe
          title="Preview"
          // The page reaches in to write. Nothing reaches out, as long as `allow-scripts` is never added.
          sandbox="allow-same-origin"
          srcDoc={frameHtml}
          onLoad={({ currentTarget: { contentDocument } }) =>
            setFrame(contentDocument ? new FrameDocument(contentDocument) : undefined)
          }
          data-inset={shown < room}
          className={styles.frame}
          style={assignInlineVars({ [styles.frameWidth]: `${shown}px`, [styles.frameZoom]: String(zoom) })}
        />
        <div className={styles.labels}>
          {badge}
          {zoom < 1 && <span className={styles.zoomLabel}>Shown at {Math.round(zoom * 100)}%</span>}
        </div>
      </div>
    </>
  );
}
