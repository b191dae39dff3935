import type { ReactNode } from "react";
import { DemoPage, demoMetadata } from "../../_components/demo-page";
import Demo from "./demo";

export const metadata = demoMetadata("video");

export default function Page(): ReactNode {
  return (
    <DemoPage slug="video">
      <Demo />
    </DemoPage>
  );
}
