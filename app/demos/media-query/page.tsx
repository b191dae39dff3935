import type { ReactNode } from "react";
import { DemoPage, demoMetadata } from "../../_components/demo-page";
import Demo from "./demo";

export const metadata = demoMetadata("media-query");

export default function Page(): ReactNode {
  return (
    <DemoPage slug="media-query">
      <Demo />
    </DemoPage>
  );
}
