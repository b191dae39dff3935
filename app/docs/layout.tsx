import type { ReactNode } from "react";
import { Shell } from "../_components/shell";

export default function DocsLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <Shell section="Docs" className="column">
      {children}
    </Shell>
  );
}
