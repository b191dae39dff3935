import { holdScripts } from "./support/page-checks";
import { expect, test } from "./support/test";

const photo = (name) => `/media/photos/${name}.jpg`;
const URLS = [
  "citrus-slices",
  "forest-stream",
  "paintbrushes",
  "fog-over-field",
  "apple-blossom",
  "clouds-at-dusk",
].map(photo);

test("images go through next/image, and neighbours load ahead across the seam", async ({
  slider,
}) => {
  await slider.fixture({ preset: "Autoplay", props: { urls: URLS, defaultPlaying: false } });
  await expect(slider.current.locator("img")).toHaveAttribute("srcset", /_next\/image/);
  await expect(slider.cells.last().locator("[data-part=media]")).toHaveAttribute(
    "data-status",
    "loaded",
  );
  await expect(slider.cells.nth(3).locator("img")).toHaveAttribute("loading", "lazy");
});

test("images and videos keep their order, and a video shows its poster", async ({ slider }) => {
  const clip = {
    src: "/media/video/mountain-trail-zoom.mp4",
    thumb: photo("mountain-trail"),
    alt: "Clip",
  };
  await slider.fixture({
    preset: "GroupedCellsSlider",
    props: { items: [URLS[0], null, clip, URLS[1]] },
  });
  await expect(slider.cells).toHaveCount(3);
  await expect(slider.cells.nth(1).locator("img")).toHaveAttribute("src", /mountain-trail\.jpg/);
});

test("the decoded size wins over a missing or wrong one", async ({ slider }) => {
  const items = [URLS[1], { src: URLS[4], width: 900, height: 300 }];
  await slider.fixture({ preset: "GroupedCellsSlider", props: { items } });
  for (const cell of await slider.cells.all()) {
    await expect.poll(async () => Math.round((await cell.boundingBox()).width)).toBe(200);
  }
});

test("only a loading image that can be seen shimmers", async ({ page, slider }) => {
  await page.route("**/_next/image?*", () => {});
  await slider.fixture({
    preset: "Autoplay",
    below: 4000,
    props: { urls: URLS, defaultPlaying: false },
  });
  const shimmers = () => page.evaluate(() => document.getAnimations().length);
  await expect.poll(shimmers).toBe(1);
  await page.evaluate(() => scrollTo(0, 3000));
  await expect.poll(shimmers).toBe(0);
});

test.describe(() => {
  test.use({ allowedErrors: /Failed to load resource/ });

  test("an image that failed before hydration gets a labelled error", async ({ page, slider }) => {
    const hydrate = await holdScripts(page);
    const items = [{ src: "/missing.jpg", alt: "Lost" }, ...URLS];
    await slider.fixture({ preset: "HeroSlider", props: { items } }, { wait: false });
    await expect(slider.current.locator("img")).toHaveJSProperty("complete", true);
    hydrate();
    await expect(
      page.getByRole("img", { name: "Lost. This image could not be loaded" }),
    ).toBeVisible();
    await slider.next.click();
    await slider.expectCentred("2 of 7");
  });
});
