import type { ReactNode } from "react";
import { DemoPage, demoMetadata } from "../../_components/demo-page";
import Demo from "./demo";

export const metadata = demoMetadata("headless");

export default function Page(): ReactNode {
  return (
    <DemoPage slug="headless">
      <Demo />
    </DemoPage>
  );
}
