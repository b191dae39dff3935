import type { ReactNode } from "react";
import { Shell } from "../_components/shell";

export default function DocsLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    // Room for a hundred columns of code between the two sidebars.
    <div className="[--column:84rem] xl:px-2">
      <Shell section="Docs" className="column">
        {children}
      </Shell>
    </div>
  );
}
