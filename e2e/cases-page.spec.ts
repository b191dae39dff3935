import { readFileSync } from "node:fs";
import { bundle, expect, KINDS, test } from "./lab/test";

const TEXTS = ["Title", "Link", "Text", "Suspended", "Async", "List a", "List b"];

for (const [kind] of KINDS) {
  test(`${kind} shows every kind of child of a Server Component`, async ({ page, slider }) => {
    const html = await (await page.goto(`/fixtures/server?kind=${kind}`)).text();
    expect(html.match(/<h1/g)).toHaveLength(1);
    await slider.ready();
    await expect(slider.cells).toHaveText(TEXTS);
    await expect(slider.cells.last()).toHaveAttribute("aria-label", "7 of 7");
  });
}

test("no part gives a hydration warning, at any width", async ({ page, lab }) => {
  const props = "perView={{ 0: 1.2, 767: 3 }} defaultIndex={4}";
  const parts = `
    <SliderAutoplay /><SliderPlayButton /><SliderDeepLink /><SliderTabs>{range(9)}</SliderTabs>
    <SliderScrollbar /><SliderProgress /><Controls />`;
  const presets =
    "ThumbnailSlider GroupedCellsSlider ResponsiveSlider HeroSlider AutoScroll Autoplay MediaQuerySlider FreeScrollSlider".split(
      " ",
    );
  await page.emulateMedia({ reducedMotion: "reduce" });
  for (const width of [360, 1280]) {
    await page.setViewportSize({ width, height: 800 });
    await lab.open();
    const scene = await lab.compile(`
      <Slider loop ${props}><SliderTrack>{cells(9)}</SliderTrack>${parts}</Slider>
      <Slider ${props}><SliderRows>{cells(9)}</SliderRows>${parts}</Slider>
      <Rail ${props}><RailTrack>{cells(9)}</RailTrack>${parts}</Rail>
      ${presets.map((name) => `<${name} defaultIndex={4} items={pictures(6)} />`).join("")}
      <FullViewSnap><FullViewLayer sticky><Controls /></FullViewLayer><FullView /></FullViewSnap>`);
    await scene.evaluate((scene) => harness.hydrate(scene()));
    await expect(page.locator("[data-static]")).toHaveCount(0);
    await expect(page.locator("[data-part=counter]")).toContainText(["5 / 9", "5 / 9", "5 / 9"]);
  }
  expect(lab.messages).toEqual([]);
});

test("a clone has no id or heading of its own, and its link is a client navigation", async ({
  page,
  slider,
}) => {
  await page.goto("/fixtures/server");
  await slider.ready();
  await slider.next.click();
  await slider.settled();
  await slider.drag({ by: -125, hold: true });
  await expect(slider.clones).toHaveText(["Link"]);
  await expect(page.locator("#title")).toHaveCount(1);
  await expect(page.getByRole("link", { name: "Link" })).toHaveCount(1);
  await page.evaluate(() => (window.sameDocument = true));
  await slider.clones.getByText("Link").dispatchEvent("click");
  await expect(page).toHaveURL(/credits/);
  expect(await page.evaluate(() => window.sameDocument)).toBe(true);
});

test("named radios in a short loop give one form value", async ({ page, lab, slider }) => {
  await lab.show(`
    <form>
      <Slider loop align="center" perView={2.6} perMove={1}>
        <SliderTrack>
          {range(3).map((at) => (
            <label key={at} style={{ display: "block", height: 100 }}>
              <input type="radio" name="pick" value={at} defaultChecked={at === 2} required /> Pick {at}
            </label>
          ))}
        </SliderTrack>
      </Slider>
    </form>`);
  const values = () => page.locator("form").evaluate((form) => [...new FormData(form).values()]);
  await slider.drag({ by: 170, hold: true, from: { x: 450, y: 60 } });
  await expect(slider.clones).toHaveCount(1);
  expect(await values()).toEqual(["2"]);
  await slider.clones.locator("label").dispatchEvent("click");
  expect(await values()).toEqual(["1"]);
  await expect(slider.clones.locator("input")).toBeChecked();
  await slider.cells.first().locator("label").dispatchEvent("click");
  await expect(slider.clones.locator("input")).not.toBeChecked();
});

test("the Content-Security-Policy in the manual is enough", async ({ page, slider }) => {
  const [, policy] = readFileSync("docs/embedding.md", "utf8").match(/```text\n(.+?)```/s);
  const header = {
    "content-security-policy": policy.replaceAll("\n", " ").replaceAll("NONCE", "bm9uY2U="),
  };
  await page.route("/fixtures/server", async (route) => {
    // Next.js reads the nonce for its own scripts from the request, where a proxy puts it.
    const response = await route.fetch({ headers: { ...route.request().headers(), ...header } });
    // The site's theme script is no part of the kit.
    const body = (await response.text()).replace("<script>", '<script nonce="bm9uY2U=">');
    await route.fulfill({ response, body, headers: { ...response.headers(), ...header } });
  });
  await page.goto("/fixtures/server");
  await slider.ready();
  await slider.drag({ by: -160 });
  await slider.expectAtStart("2 of 7");
  expect(await slider.visibleTexts()).toHaveLength(7);

  await page.getByRole("button", { name: "Show slide 2" }).click();
  await page
    .getByRole("region", { name: "Thumbnails" })
    .locator("[data-current] button")
    .first()
    .click();
  await expect(page.getByRole("dialog")).toBeVisible();
  await page.keyboard.press("Escape");
  const columns = new slider.constructor(page, page.getByRole("region", { name: "Columns" }));
  expect(await columns.visibleTexts()).toHaveLength(6);
});

test("print shows the current slide, whatever the width of the paper", async ({
  page,
  lab,
  slider,
}) => {
  await lab.show(`
    <Slider {...watched} defaultIndex={3} loop><SliderTrack>{cells(5)}</SliderTrack><Controls /></Slider>`);
  await page.emulateMedia({ media: "print" });
  await expect(slider.next).toBeHidden();
  // A page is laid out for paper with no script run in between.
  const shown = await slider.viewport.evaluate((viewport) => {
    document.querySelector("main").style.width = "500px";
    const { x, y } = viewport.getBoundingClientRect();
    return [1, 499].map((along) => document.elementFromPoint(x + along, y + 100).textContent);
  });
  expect(shown).toEqual(["Item 3", "Item 3"]);
});

test("the core stylesheet is all that a slider and its plain controls need", async ({
  page,
  lab,
  slider,
}) => {
  async function picture() {
    await lab.open();
    await lab.show(`
      <Slider loop perView={2.5} gap={10}>
        <SliderTrack>{cells(6)}</SliderTrack>
        <Controls />
        <SliderProgress />
        <SliderAutoplay interval={1e6} />
        <SliderPlayButton />
      </Slider>
      <Slider perView={3}>
        <SliderVirtualTrack count={500} renderCell={(index) => cells([index])} />
      </Slider>`);
    await slider.ready();
    return page.screenshot({ animations: "disabled" });
  }
  const whole = await picture();
  const body = await bundle("styles/core.css");
  await page.route("/lab.css", (route) => route.fulfill({ contentType: "text/css", body }));
  expect((await picture()).equals(whole)).toBe(true);
});

test("a slider that is rendered in the browser needs no inline style", async ({ lab, slider }) => {
  await lab.open();
  const scene = await lab.compile(`
      <Slider loop perView={3.5} gap={10} style={{ color: "red" }}>
        <SliderTrack>{cells(4)}</SliderTrack><SliderScrollbar /><SliderProgress />
      </Slider>`);
  await scene.evaluate((scene) => {
    const policy = { httpEquiv: "Content-Security-Policy", content: "style-src 'self'" };
    document.head.append(Object.assign(document.createElement("meta"), policy));
    harness.render(scene());
  });
  await slider.drag({ by: 60, hold: true });
  await slider.expectNoGaps();
  await expect(slider.clones.locator("div")).toHaveCSS("height", "200px");
});
