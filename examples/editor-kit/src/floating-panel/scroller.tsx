import { type ComponentProps, type ReactNode, useEffect, useRef, useState } from "react";

/** A box that is a stop for the Tab key while it overflows, so that the keyboard can scroll it. */
export function Scroller(props: ComponentProps<"div">): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const [overflows, setOverflows] = useState(false);
  useEffect(() => {
    const box = ref.current!;
    const observer = new ResizeObserver(() =>
      setOverflows(box.scrollHeight > box.clientHeight || box.scrollWidth > box.clientWidth),
    );
    for (const element of [box, ...box.children]) observer.observe(element);
    return () => observer.disconnect();
  }, [props.children]);
  return <div {...props} ref={ref} tabIndex={overflows ? 0 : undefined} />;
}
