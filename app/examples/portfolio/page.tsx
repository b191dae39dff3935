import {
  FreeScrollSlider,
  Fullscreen,
  FullscreenTrigger,
  GroupedCellsSlider,
  HeroSlider,
} from "glissade";
import type { ReactNode } from "react";
import { ExampleFrame } from "@/app/_components/example-frame";
import { Photo } from "@/app/_components/photo";
import { exampleMetadata } from "@/app/_lib/examples";
import { media } from "@/app/_lib/media";

export const metadata = exampleMetadata("portfolio");

const captioned = (name: string) => ({ ...media(name), caption: media(name).alt });

const WEATHER = [
  "sunbeams-over-hills",
  "clouds-at-dusk",
  "fog-over-field",
  "hilltop-sunset",
  "rolling-green-hills",
].map(captioned);

const CLOSE = [
  "swallowtail-butterfly",
  "apple-blossom",
  "dewdrop-on-grass",
  "nuthatch-on-trunk",
  "honey-bee-on-aster",
  "wildflower-meadow",
].map(captioned);

const ELSEWHERE = [
  "autumn-ridge-panorama",
  "forest-stream",
  "mountain-trail-zoom",
  "tropical-jetty",
  "suspension-bridge-at-night",
].map(captioned);

const SINGLES = [
  "fig-in-red-bowl",
  "two-dogs-looking-out",
  "citrus-slices",
  "paintbrushes",
  "dandelions-at-sunset",
];

function Series(props: {
  id: string;
  title: string;
  note: string;
  children: ReactNode;
}): ReactNode {
  return (
    <section id={props.id} className="column mt-20">
      <div className="border-line mb-5 flex flex-wrap items-baseline justify-between gap-x-6 border-t pt-4">
        <h2 className="text-heading font-serif">{props.title}</h2>
        <p className="text-muted text-sm">{props.note}</p>
      </div>
      {props.children}
    </section>
  );
}

export default function Portfolio(): ReactNode {
  return (
    <ExampleFrame
      slug="portfolio"
      name="Open Air"
      sections={{ Series: "close", Singles: "singles" }}
      className="[--color-accent:var(--color-muted)] [--glissade-radius:0px]"
    >
      <h1 className="column text-display pt-6 pb-8 text-center font-serif sm:pb-12">
        Pictures of weather, <span className="text-muted">mostly.</span>
      </h1>
      <HeroSlider aria-label="Weather" items={WEATHER} height="min(56vw, 460px)" gap={8} />

      <Series id="close" title="Close to the ground" note="Six small lives, at arm’s length">
        <GroupedCellsSlider
          aria-label="Close to the ground"
          items={CLOSE}
          height="min(60vw, 380px)"
          gap={8}
          priority={false}
        />
      </Series>

      <Series id="elsewhere" title="Elsewhere" note="Four stills and a clip">
        <FreeScrollSlider aria-label="Elsewhere" items={ELSEWHERE} gap={8} priority={false} />
      </Series>

      <Series id="singles" title="Singles" note="Those that belong to no series">
        <Fullscreen items={SINGLES.map(captioned)}>
          <div className="grid grid-cols-2 gap-2 md:grid-cols-4">
            {SINGLES.map((name, index) => (
              <FullscreenTrigger
                key={name}
                index={index}
                className="first:col-span-2 first:row-span-2"
              >
                <Photo
                  name={name}
                  sizes={index ? "420px" : "(min-width: 768px) 840px, 150vw"}
                  className="aspect-square"
                />
              </FullscreenTrigger>
            ))}
          </div>
        </Fullscreen>
      </Series>
    </ExampleFrame>
  );
}
