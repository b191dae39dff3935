import type { ReactNode } from "react";
import { DemoPage, demoMetadata } from "../../_components/demo-page";
import Demo from "./demo";

export const metadata = demoMetadata("free-scroll");

export default function Page(): ReactNode {
  return (
    <DemoPage slug="free-scroll">
      <Demo />
    </DemoPage>
  );
}
