import { Lexer } from "marked";
import type { ReactNode } from "react";
import { describeProps, type Prop } from "../_lib/props";
import { Inline } from "./inline";

const COLUMNS = "sm:grid sm:grid-cols-[11rem_minmax(0,1fr)] sm:gap-x-4";

function Rows({ props }: { props: Prop[] }): ReactNode {
  return (
    <dl className="divide-line divide-y">
      {props.map(({ name, type, required, fallback, description }) => (
        <div key={name} className={`${COLUMNS} px-4 py-3`}>
          <dt className="text-code font-mono font-semibold">
            {name}
            {required && <span className="text-accent block font-normal">required</span>}
          </dt>
          <dd>
            <code className="text-code block text-(--code-token-constant)">{type}</code>
            <Inline tokens={Lexer.lexInline(description)} />
            {fallback && (
              <span className="text-muted">
                {" "}
                Default: <code className="inline-code text-ink">{fallback}</code>
              </span>
            )}
          </dd>
        </div>
      ))}
    </dl>
  );
}

/** The members of an exported type, as the compiler sees them. */
export function PropsTable({ type }: { type: string }): ReactNode {
  const table = describeProps(type);
  if (!table) {
    console.warn(`The docs ask for the props of ${type}, which is not exported.`);
    return null;
  }
  const { own, base, inherited, attributes } = table;
  return (
    <div className="code border-line divide-line divide-y overflow-clip rounded-xl border text-sm/6">
      <p className="bg-surface text-muted px-4 py-2.5 font-mono text-xs">{type}</p>
      {own.length > 0 && <Rows props={own} />}
      {base && (
        <details>
          <summary className="hover:text-accent px-4 py-3 -outline-offset-2">
            {inherited.length} props shared with <code className="inline-code">{base}</code>
          </summary>
          <Rows props={inherited} />
        </details>
      )}
      {attributes && (
        <p className="text-muted px-4 py-3">
          Takes <code className="inline-code">className</code>,{" "}
          <code className="inline-code">style</code> and its element’s other attributes.
        </p>
      )}
    </div>
  );
}
