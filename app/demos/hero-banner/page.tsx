import type { ReactNode } from "react";
import { DemoPage, demoMetadata } from "../../_components/demo-page";
import Demo from "./demo";

export const metadata = demoMetadata("hero-banner");

export default function Page(): ReactNode {
  return (
    <DemoPage slug="hero-banner">
      <Demo />
    </DemoPage>
  );
}
