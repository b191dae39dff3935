import { MediaQuerySlider, ThumbnailSlider } from "glissade";
import type { ReactNode } from "react";
import { ExampleFrame } from "@/app/_components/example-frame";
import { exampleMetadata } from "@/app/_lib/examples";
import { media } from "@/app/_lib/media";
import { OrderForm } from "./order-form";

export const metadata = exampleMetadata("product");

const PRINTS = [
  "wildflower-meadow",
  "dandelions-at-sunset",
  "dandelions-pan-portrait",
  "honey-bee-on-aster",
  "swallowtail-butterfly",
  "dewdrop-on-grass",
  "apple-blossom",
].map(media);

const OTHERS = [
  "fig-in-red-bowl",
  "forest-stream",
  "citrus-slices",
  "two-dogs-looking-out",
  "tropical-jetty",
  "paintbrushes",
  "nuthatch-on-trunk",
  "rolling-green-hills",
].map(media);

const DETAILS = {
  Paper: "Matt cotton rag, 310 g/m², with a white border for framing.",
  "In the box": "Six prints between sheets of tissue. The clip only shows the meadow.",
};

export default function Product(): ReactNode {
  return (
    <ExampleFrame
      slug="product"
      name="Print Room"
      sections={{ Details: "details", More: "more" }}
      className="[--color-accent:light-dark(#6b3fa0,#cdb0ff)] [--glissade-radius:6px]"
    >
      <div className="column grid items-start gap-x-12 gap-y-8 sm:pt-4 lg:grid-cols-[minmax(0,1fr)_21rem]">
        <div>
          <ThumbnailSlider
            aria-label="The prints"
            items={PRINTS}
            sizes="(min-width: 1024px) 1000px, 100vw"
            className="[--glissade-thumbnail-ratio:1] [--glissade-thumbnail-size:76px]"
          />
          <p className="text-muted mt-3 text-sm">Open a picture to zoom in on the detail.</p>
        </div>

        <div>
          <p className="eyebrow">Set of six prints</p>
          <h1 className="text-title mt-2 font-serif">The meadow</h1>
          <p className="text-muted mt-3">
            One patch of long grass, from the morning’s dew to the last low sun. Hang them in a row,
            or give five away.
          </p>
          <OrderForm />
          <dl id="details" className="mt-6 text-sm/6">
            {Object.entries(DETAILS).map(([term, text]) => (
              <div key={term} className="border-line grid grid-cols-[6rem_1fr] border-t py-3">
                <dt className="font-medium">{term}</dt>
                <dd className="text-muted">{text}</dd>
              </div>
            ))}
          </dl>
        </div>
      </div>

      <section id="more" className="column mt-20">
        <h2 className="text-heading mb-5 font-serif">More from the drawer</h2>
        <MediaQuerySlider aria-label="Other prints" items={OTHERS} priority={false} />
      </section>
    </ExampleFrame>
  );
}
