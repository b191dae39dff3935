import type { ReactNode } from "react";
import { DemoPage, demoMetadata } from "../../_components/demo-page";
import Demo from "./demo";

export const metadata = demoMetadata("zoom");

export default function Page(): ReactNode {
  return (
    <DemoPage slug="zoom">
      <Demo />
    </DemoPage>
  );
}
