import { cx } from "@menthol/css/runtime";
import { styled } from "@menthol/react";
import {
  type FocusEvent,
  type KeyboardEvent,
  type PointerEvent,
  type ReactNode,
  useId,
  useRef,
  useState,
} from "react";
import { Button } from "../button/button.tsx";
import { Icon } from "../icon/icon.tsx";
import { css } from "../theme/styling.ts";
import { panel } from "./floating-panel.css.ts";
import {
  type Dock,
  dockAt,
  drag,
  type Handle,
  handlesOf,
  layout,
  type Placement,
  type Point,
  type Rect,
  resize,
} from "./geometry.ts";
import { describePlacement, KEYBOARD_HELP, placeByKey } from "./keyboard.ts";
import { ResizeHandle } from "./resize-handle.tsx";
import { Scroller } from "./scroller.tsx";
import { useDrag } from "./use-drag.ts";
import { usePlacement } from "./use-placement.ts";
import { useSize } from "./use-size.ts";
import { useStacking } from "./use-stacking.ts";

export interface FloatingPanelProps {
  title: string;
  children?: ReactNode;
  /** Where the panel starts, in pixels. An `x` or `y` of `Infinity` holds it to the far edge. */
  defaultRect?: Partial<Rect>;
  defaultDock?: Dock;
  defaultCollapsed?: boolean;
  minWidth?: number;
  minHeight?: number;
  /** The key under which `localStorage` keeps the panel's place. */
  storageKey?: string;
  /** Adds a close button. To close the panel, stop rendering it. */
  onClose?: () => void;
  className?: string;
}

/** A drag in progress: where the panel is shown, and where it would dock. */
interface Draft {
  readonly placement: Placement;
  readonly dock?: Dock | null;
}

const Action = styled(Button, panel.slots.action, {
  defaultProps: { variant: "ghost", size: "sm", square: true },
});
const Preview = styled("div", panel.slots.preview);

/** Text that only a screen reader gets. */
const Spoken = styled(
  "span",
  css({
    position: "absolute",
    width: 1,
    height: 1,
    overflow: "hidden",
    clipPath: "inset(50%)",
    whiteSpace: "nowrap",
  }),
  { defaultProps: { "aria-live": "polite" } },
);

/** A tool window above the page, which can be moved, resized, collapsed and docked. */
export function FloatingPanel(props: FloatingPanelProps): ReactNode {
  const { title, children, minWidth = 200, minHeight = 120, storageKey, onClose, className } = props;
  const { x = 24, y = 24, width = 280, height = 240 } = props.defaultRect ?? {};
  const home = {
    x,
    y,
    width,
    height,
    dock: props.defaultDock ?? null,
    collapsed: props.defaultCollapsed ?? false,
  };

  const id = useId();
  const stage = useRef<HTMLDivElement>(null);
  const header = useRef<HTMLDivElement>(null);
  const focusedBefore = useRef<HTMLElement>(null);
  const [placement, place] = usePlacement(home, storageKey);
  const [draft, setDraft] = useState<Draft>();
  const [status, setStatus] = useState("");
  const [level, raise] = useStacking();
  const startDrag = useDrag(stage);
  const frame = {
    viewport: useSize(stage),
    headerHeight: useSize(header).height,
    minimum: { width: minWidth, height: minHeight },
  };

  function follow(press: PointerEvent<HTMLElement>, draftAt: (from: Point, to: Point) => Draft): void {
    startDrag(press, {
      move: (from, to) => setDraft(draftAt(from, to)),
      drop(from, to) {
        const last = draftAt(from, to);
        place(last.dock ? { ...last.placement, dock: last.dock } : last.placement);
        setDraft(undefined);
      },
      cancel: () => setDraft(undefined),
    });
  }

  function startMove(press: PointerEvent<HTMLElement>): void {
    follow(press, (from, to) => ({ placement: drag(placement, from, to, frame), dock: dockAt(to, frame) }));
  }

  function startResize(press: PointerEvent<HTMLElement>, handle: Handle): void {
    // Or the drag would select text.
    press.preventDefault();
    follow(press, (from, to) => ({
      placement: resize(placement, handle, { x: to.x - from.x, y: to.y - from.y }, frame),
    }));
  }

  function onGripKey(press: KeyboardEvent): void {
    const next = placeByKey(press, placement, home, frame);
    if (!next) return;
    press.preventDefault();
    place(next);
    setStatus(describePlacement(next, frame));
  }

  function onFocus({ currentTarget, relatedTarget }: FocusEvent): void {
    raise();
    if (relatedTarget instanceof HTMLElement && !currentTarget.contains(relatedTarget))
      focusedBefore.current = relatedTarget;
  }

  function close(): void {
    focusedBefore.current?.focus();
    onClose?.();
  }

  const shown = draft?.placement ?? placement;
  const toggle = (): void => place({ ...placement, collapsed: !placement.collapsed });
  const classes = panel({ docked: shown.dock !== null, dragging: draft !== undefined });

  return (
    <div ref={stage} className={classes.stage} style={panel.slots.stage.props({ level })}>
      {draft?.dock && <Preview {...layout({ ...shown, dock: draft.dock }, frame)} />}
      <div
        role="dialog"
        aria-labelledby={`${id}-title`}
        data-dock={shown.dock ?? undefined}
        className={cx(classes.root, className)}
        style={panel.slots.root.props(layout(shown, frame))}
        onPointerDownCapture={raise}
        onFocus={onFocus}
      >
        <div ref={header} className={classes.header}>
          <div className={classes.dragArea} onPointerDown={startMove} onDoubleClick={toggle}>
            <Action
              className={classes.grip}
              aria-label={`Move ${title}`}
              title={KEYBOARD_HELP}
              onKeyDown={onGripKey}
            >
              <Icon name="grip" />
            </Action>
            <span id={`${id}-title`} className={classes.title}>
              {title}
            </span>
          </div>
          <Action
            aria-label={`${shown.collapsed ? "Expand" : "Collapse"} ${title}`}
            aria-expanded={!shown.collapsed}
            aria-controls={`${id}-body`}
            onClick={toggle}
          >
            <Icon name={shown.collapsed ? "down" : "up"} />
          </Action>
          {onClose && (
            <Action aria-label={`Close ${title}`} onClick={close}>
              <Icon name="close" />
            </Action>
          )}
        </div>
        <Scroller id={`${id}-body`} className={classes.body} hidden={shown.collapsed}>
          {children}
        </Scroller>
        {handlesOf(shown).map((handle) => (
          <ResizeHandle key={handle} handle={handle} onPointerDown={(press) => startResize(press, handle)} />
        ))}
        <Spoken>{status}</Spoken>
      </div>
    </div>
  );
}
