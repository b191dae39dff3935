import { expect, KINDS, test } from "./lab/test";
import { frames } from "./support/page-checks";
import { devtools, Pointer } from "./support/pointer";

const LAYOUTS = {
  "a flex row": [
    '<div style={{ display: "flex" }}><b style={{ flex: "0 0 300px" }} />',
    "</div>",
    600,
  ],
  "a flex item": [
    '<div style={{ display: "flex" }}><div style={{ flex: 1 }}>',
    "</div></div>",
    900,
  ],
  "a centring flex column": [
    '<div style={{ display: "flex", flexDirection: "column", alignItems: "center" }}>',
    "</div>",
    900,
  ],
  "a 1fr column": [
    '<div style={{ display: "grid", gridTemplateColumns: "1fr 1fr" }}><div>',
    "</div></div>",
    450,
  ],
  "a narrow 1fr column": [
    '<div style={{ display: "grid", gridTemplateColumns: "1fr", width: 320 }}><div>',
    "</div></div>",
    320,
  ],
  "a narrow flex item": ['<div style={{ display: "flex", width: 320 }}><div>', "</div></div>", 320],
  "a table cell": [
    "<table style={{ width: 400, borderSpacing: 0 }}><tbody><tr><td style={{ padding: 0 }}>",
    "</td></tr></tbody></table>",
    400,
  ],
  "a fieldset": ["<fieldset style={{ width: 400, padding: 0, border: 0 }}>", "</fieldset>", 400],
  "a float": ['<div style={{ float: "left" }}>', "</div>", 640],
  "a narrow float": [
    '<div style={{ width: 320 }}><div style={{ float: "left" }}>',
    "</div></div>",
    320,
  ],
  "a scaled box": ["<div style={{ scale: 0.5 }}>", "</div>", 450],
  "a zoomed box": ["<div style={{ zoom: 1.25, width: 400 }}>", "</div>", 500],
};

for (const [Root, Track] of KINDS) {
  const slider = (props = "") => `
    <${Root} {...watched} defaultIndex={4} perView={2} gap={10} draggable ${props}>
      <${Track}>{cells(9)}</${Track}>
      <Controls />
    </${Root}>`;

  test(`${Root} fits any ordinary layout, and never widens it`, async ({ lab, rail }) => {
    for (const [name, [open, close, width]] of Object.entries(LAYOUTS)) {
      await lab.show(`<div key="${name}">${open}${slider()}${close}</div>`);
      const { cells, length } = await rail.view();
      expect.soft(length, name).toBeCloseTo(width, 0);
      expect
        .soft(
          cells.map(({ text }) => text),
          name,
        )
        .toEqual(["Item 4", "Item 5"]);
      await rail.call("next", { instant: true });
      const [first] = (await rail.view()).cells;
      expect.soft([first.text, Math.abs(first.start) < 1.01], name).toEqual(["Item 6", true]);
    }
  });

  test(`${Root} is right when a dialog or details opens, and drags 1:1 when scaled`, async ({
    page,
    lab,
    rail,
  }) => {
    await lab.show(`<details><summary>More</summary>${slider()}</details>`);
    await frames(page);
    await page.getByText("More").click();
    await rail.expectAtStart("5 of 9");

    await lab.show(`<dialog style={{ width: 800, scale: 0.5 }}>${slider()}</dialog>`);
    await rail.call("goTo", 2);
    await page.locator("dialog").evaluate((dialog) => dialog.showModal());
    await rail.expectAtStart("3 of 9");
    const pointer = await rail.drag({ by: -150, hold: true });
    await expect.poll(async () => (await rail.view()).cells[0].start).toBeCloseTo(-150, -0.5);
    await pointer.release();
    await rail.settled();
    const shown = await rail.visibleTexts();
    await page.keyboard.press("Escape");
    await frames(page);
    await page.locator("dialog").evaluate((dialog) => dialog.showModal());
    await expect.poll(() => rail.visibleTexts()).toEqual(shown);
  });

  test(`${Root} works in a shadow root, and in a frame that it is portalled into`, async ({
    page,
    lab,
    rail,
  }) => {
    await lab.open();
    const shadow = await page.evaluateHandle(async () => {
      document.dir = "rtl";
      const root = document.querySelector("main").attachShadow({ mode: "open" });
      const link = root.appendChild(document.querySelector("link"));
      await new Promise((loaded) => (link.onload = loaded));
      return root.appendChild(document.createElement("div"));
    });
    await lab.show(slider("perView={{ 0: 1, 600: 2 }}"), shadow);
    await rail.drag({ by: 800 });
    await rail.expectAtStart("7 of 9");
    await expect(rail.next.locator("svg")).toHaveCSS("scale", "-1 1");
    await rail.dots.nth(3).press("ArrowRight");
    await rail.expectAtStart("5 of 9");
    await expect(rail.dots.nth(2)).toBeFocused();

    await lab.open();
    await page.evaluate(async () => {
      const frame = document.createElement("iframe");
      Object.assign(frame, { width: 900, height: 400 });
      frame.srcdoc = '<link rel="stylesheet" href="/lab.css"><main></main>';
      document.body.append(frame);
      await new Promise((loaded) => (frame.onload = loaded));
    });
    await lab.show(`{createPortal(${slider()}, frames[0].document.querySelector("main"))}`);
    const framed = new rail.constructor(
      page,
      page.frameLocator("iframe").locator("[data-part=root]"),
    );
    await framed.ready();
    await framed.drag({ by: -800 });
    await framed.expectAtStart("7 of 9");
    await page.locator("iframe").evaluate((frame) => (frame.width = 500));
    await frames(page);
    await framed.expectAtStart("7 of 9");
  });

  test(`${Root} has no drift at fractional widths and any pixel ratio`, async ({
    page,
    lab,
    rail,
  }) => {
    const session = await devtools(page);
    for (const deviceScaleFactor of [1, 1.5, 2, 3]) {
      const metrics = { width: 1280, height: 800, mobile: false, deviceScaleFactor };
      await session.send("Emulation.setDeviceMetricsOverride", metrics);
      await lab.show(`
        <div key={${deviceScaleFactor}} style={{ width: 733.37 }}>
          <${Root} {...watched} perView={3} perMove={1}><${Track}>{cells(60)}</${Track}><Controls /></${Root}>
        </div>`);
      await page.evaluate(() =>
        harness.scope.range(56).forEach(() => harness.ref.current.next({ instant: true })),
      );
      await rail.expectAtStart("57 of 60");
      await expect(rail.next).toHaveAttribute("aria-disabled", "false");
      await rail.call("next", { instant: true });
      await expect(rail.next).toHaveAttribute("aria-disabled", "true");
      const { cells, length } = await rail.view();
      expect(Math.abs(cells.at(-1).end - length)).toBeLessThan(1);
    }
  });

  test(`${Root} follows a change of direction on the page`, async ({ page, lab, rail }) => {
    await lab.show(slider());
    await page.evaluate(() => (document.dir = "rtl"));
    await expect(rail.root).toHaveAttribute("data-rtl");
    await rail.expectAtStart("5 of 9");
    await rail.drag({ by: 800 });
    await rail.expectAtStart("7 of 9");

    await lab.show(slider('dir="ltr"'));
    await expect(rail.next.locator("svg")).toHaveCSS("scale", "1");
    await rail.expectAtStart("7 of 9");
  });
}

test("a loop shows no hairline between its cells at any pixel ratio", async ({
  playwright,
  launchOptions,
  bundles,
}) => {
  for (const ratio of [1, 1.5, 2, 3]) {
    // An emulated ratio lays the page out in CSS pixels. A real screen does it in its own.
    const args = [...launchOptions.args, `--force-device-scale-factor=${ratio}`];
    const browser = await playwright.chromium.launch({ ...launchOptions, args });
    const page = await browser.newPage({ viewport: null });
    expect(await page.evaluate(() => devicePixelRatio)).toBe(ratio);
    await page.setContent(`<style>${bundles.css}</style><main style="width: 433.37px"></main>`);
    await page.addScriptTag({ content: bundles.js });
    await page.evaluate(() => {
      const { createElement, Slider, SliderTrack, cells, watched } = harness.scope;
      const props = { ...watched, loop: true, perView: 3.3, perMove: 1, defaultIndex: 3 };
      harness.render(createElement(Slider, props, createElement(SliderTrack, null, cells(4))));
    });
    const shot = await page.screenshot({ clip: { x: 10, y: 60, width: 428, height: 2 } });
    const brightest = await page.evaluate(
      async (bytes) => {
        const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
        const context = new OffscreenCanvas(image.width, 1).getContext("2d");
        context.drawImage(image, 0, 0);
        return Math.max(
          ...context.getImageData(0, 0, image.width, 1).data.filter((_, at) => at % 4 < 3),
        );
      },
      [...shot],
    );
    expect.soft(brightest, `ratio ${ratio}`).toBeLessThan(16);
    await browser.close();
  }
});

test("right-to-left text on the page mirrors the thumbnails", async ({ page, lab, slider }) => {
  await page.setViewportSize({ width: 500, height: 800 });
  await lab.open();
  await page.evaluate(() => (document.dir = "rtl"));
  await lab.show("<div style={{ width: 500 }}><ThumbnailSlider items={pictures(20)} /></div>");
  const thumbnails = slider.part("thumbnail");
  expect((await thumbnails.first().boundingBox()).x).toBeGreaterThan(400);
  await thumbnails.first().press("ArrowLeft");
  await expect(thumbnails.nth(1)).toBeFocused();
  await page.keyboard.press("End");
  await expect(thumbnails.last()).toBeInViewport({ ratio: 0.95 });
  expect((await thumbnails.last().boundingBox()).x).toBeLessThan(100);
});

test.describe("on a phone", () => {
  test.use({ hasTouch: true });

  test("a swipe goes on while the address bar collapses", async ({ page, lab, slider }) => {
    await lab.show(
      `<Slider loop><SliderTrack>{cells(4, { height: "60dvh" })}</SliderTrack></Slider>`,
    );
    const pointer = await Pointer.press(page, { x: 800, y: 100 }, "touch");
    for (const x of [750, 600]) await pointer.move({ x, y: 100 });
    await page.setViewportSize({ width: 1280, height: 860 });
    await frames(page);
    await pointer.move({ x: 300, y: 100 });
    await expect.poll(() => slider.offset()).toBe(-500);
    await pointer.release();
    await slider.expectAtStart("2 of 4");
  });
});
