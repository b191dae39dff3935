import type { ReactNode } from "react";
import { Shell } from "../_components/shell";

export default function DemosLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <Shell section="Demos" className="column">
      {children}
    </Shell>
  );
}
