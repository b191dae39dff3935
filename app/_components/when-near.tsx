"use client";

import {
  Activity,
  use,
  useEffect,
  useRef,
  useState,
  useSyncExternalStore,
  type ReactNode,
} from "react";

/** Whatever may start a navigation, which must find every part of the page hydrated. */
const WAKING_EVENTS = ["pointerdown", "keydown", "popstate"];

const never = () => () => {};

function createGate(): { opened: Promise<void>; open: () => void } {
  let open = (): void => {};
  const opened = new Promise<void>((resolve) => (open = resolve));
  return { opened, open };
}

/** While it is suspended in hydration, React leaves the server's HTML of its boundary alone. */
function Wait({ until, children }: { until: Promise<void>; children: ReactNode }): ReactNode {
  const hydrating = useSyncExternalStore(
    never,
    () => false,
    () => typeof window !== "undefined",
  );
  if (hydrating) use(until);
  return children;
}

/**
 * Puts off the hydration of something below the fold until the visitor comes near. A slider loses
 * nothing by it, since the server's HTML already looks right and scrolls.
 */
export function WhenNear({ children }: { children: ReactNode }): ReactNode {
  const [{ opened, open }] = useState(createGate);
  const ref = useRef<HTMLDivElement>(null);

  useEffect(() => {
    const observer = new IntersectionObserver(
      (entries) => entries.some(({ isIntersecting }) => isIntersecting) && open(),
      { rootMargin: "25% 0px" },
    );
    observer.observe(ref.current!);
    WAKING_EVENTS.forEach((type) => addEventListener(type, open, true));
    return () => {
      observer.disconnect();
      WAKING_EVENTS.forEach((type) => removeEventListener(type, open, true));
    };
  }, [open]);

  return (
    <div ref={ref}>
      <Activity>
        <Wait until={opened}>{children}</Wait>
      </Activity>
    </div>
  );
}
