import NextLink from "next/link";
import type { ComponentProps, ReactNode } from "react";

/** A link that fetches nothing until it is followed: some pages hold dozens. */
export function Link(props: ComponentProps<typeof NextLink>): ReactNode {
  return <NextLink prefetch={false} {...props} />;
}
