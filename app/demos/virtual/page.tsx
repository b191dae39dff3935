import type { ReactNode } from "react";
import { DemoPage, demoMetadata } from "../../_components/demo-page";
import Demo from "./demo";

export const metadata = demoMetadata("virtual");

export default function Page(): ReactNode {
  return (
    <DemoPage slug="virtual">
      <Demo />
    </DemoPage>
  );
}
