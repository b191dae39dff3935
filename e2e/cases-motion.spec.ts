import { expect, KINDS, test } from "./lab/test";
import { frames } from "./support/page-checks";
import { devtools, Pointer, wheel } from "./support/pointer";

const stateOf = (page) =>
  page.evaluate(() => {
    const { playing, holds, countdown, dragging } = harness.ref.current.getState();
    return { playing, holds, dragging, counting: countdown?.since !== undefined };
  });

test("with no item, one, or all in view, a player is still", async ({ page, lab, slider }) => {
  for (const [Root, Track] of KINDS) {
    for (const count of [0, 1, 3]) {
      await lab.show(`
        <${Root} key={${count}} {...watched} perView={3} loop={${Root === "Slider"}}>
          <SliderAutoplay interval={20} /><SliderPlayButton />
          <${Track} style={{ minHeight: 50 }}>{cells(${count})}</${Track}>
          <Controls />
        </${Root}>`);
      await slider.ready();
      expect.soft((await stateOf(page)).counting).toBe(false);
      await expect(slider.clones).toHaveCount(0);
      await expect(slider.root.getByRole("button"), `${Root} of ${count}`).toHaveCount(0);
    }
  }
  expect(await slider.events("change")).toEqual([]);
});

test("the seam looks like any other step to a cell with a transition", async ({ lab, slider }) => {
  for (const count of [3, 4, 8]) {
    await lab.show(`
      <style>{"[data-part=cell] > * { scale: 0.8; transition: scale 1s linear } [data-current] > * { scale: 1 }"}</style>
      <Slider key={${count}} {...watched} loop align="center" perView={2.5} perMove={1} defaultIndex={1}>
        <SliderTrack>{cells(${count})}</SliderTrack>
      </Slider>`);
    for (let move = 0; move < count; move++) {
      const scales = await slider.root.evaluate(async (root) => {
        const finish = () => root.getAnimations({ subtree: true }).forEach((each) => each.finish());
        finish();
        await new Promise(requestAnimationFrame);
        await new Promise(requestAnimationFrame);
        harness.ref.current.next();
        for (const each of root.getAnimations({ subtree: true })) {
          each.pause();
          each.currentTime = each instanceof CSSTransition ? 500 : 150;
        }
        return [...root.querySelectorAll("[data-part=cell] > *")]
          .map((content) => ({
            ...content.getBoundingClientRect().toJSON(),
            scale: getComputedStyle(content).scale,
          }))
          .filter(({ left, right }) => left < 550 && right > 300)
          .sort((one, other) => one.left - other.left)
          .map(({ scale }) => scale);
      });
      expect.soft(scales, `move ${move} of ${count}`).toEqual(["0.9", "0.9"]);
    }
  }
});

test("a slider inside a cell owns its own gestures and keys", async ({ page, lab, slider }) => {
  const inner = new slider.constructor(page, page.getByRole("region", { name: "Inner" }));
  for (const [[Root, Track], wrapper] of [
    [KINDS[0], ""],
    [KINDS[0], "data-no-drag"],
    [KINDS[1], ""],
  ]) {
    await lab.show(`
        <Slider key="${Root}${wrapper}" {...watched}>
          <SliderTrack>
            <div ${wrapper}>
              <${Root} aria-label="Inner" perView={1} draggable><${Track}>{cells(5)}</${Track}></${Root}>
            </div>
            {cells(2)}
          </SliderTrack>
        </Slider>`);
    const expectInner = (text) =>
      expect.poll(() => inner.visibleTexts(), `${Root} ${wrapper}`).toEqual([text]);
    await inner.drag({ by: -600 });
    await expectInner("Item 1");
    await inner.viewport.press("ArrowRight");
    await expectInner("Item 2");
    await wheel(page, await inner.centre(), [[700]]);
    await expectInner("Item 3");
    expect.soft(await slider.events("change"), `${Root} ${wrapper}`).toEqual([]);
  }
});

test("what a cell opens or scrolls keeps its keys, pointer and wheel", async ({
  page,
  lab,
  slider,
}) => {
  await lab.show(`
    <Slider {...watched}>
      <SliderTrack>
        <div>
          <pre style={{ overflow: "auto", height: 100 }}>{"wide ".repeat(500)}</pre>
          <dialog style={{ width: 800, height: 200 }}><button>In a dialog</button></dialog>
          {createPortal(<button>In a portal</button>, document.body)}
        </div>
        {cells(2)}
      </SliderTrack>
    </Slider>`);
  await wheel(page, await slider.centre(page.locator("pre")), [[300]]);
  await expect.poll(() => page.locator("pre").evaluate((pre) => pre.scrollLeft)).toBe(300);
  await page.getByText("In a portal").press("ArrowRight");
  await page.locator("dialog").evaluate((dialog) => dialog.showModal());
  await page.getByText("In a dialog").press("ArrowRight");
  const from = await slider.centre(page.locator("dialog"));
  await slider.drag({ from, by: -300, flick: true });
  await wheel(page, from, [[300]]);
  await frames(page);
  expect(await slider.events("change")).toEqual([]);
});

for (const [Root, Track] of KINDS) {
  test(`a drag of a ${Root} that ends oddly is never left stuck`, async ({ page, lab, rail }) => {
    const show = (keys = 8) =>
      lab.show(
        `<${Root} {...watched} perView={1} draggable><${Track}>{cells(${keys})}</${Track}></${Root}>`,
      );
    const endings = {
      "the window loses the focus": () => page.evaluate(() => dispatchEvent(new Event("blur"))),
      "the button comes up unheard": (pointer) =>
        pointer.send("mouseMoved", { x: 10, button: "none", buttons: 0 }),
      "a context menu opens": () => rail.viewport.dispatchEvent("contextmenu"),
      "a script moves it": () => rail.call("goTo", 2),
      "its cells are replaced": (pointer) => show('[..."abcd"]').then(() => pointer.release()),
      "its cells go and come back": async (pointer) => {
        await show(0);
        await pointer.move({ x: 100, y: 100 });
        await show();
        await pointer.release();
      },
    };
    for (const [name, end] of Object.entries(endings)) {
      await show();
      const pointer = await rail.drag({ by: -100, hold: true, steps: 2 });
      await expect(rail.root, name).toHaveAttribute("data-dragging");
      await end(pointer);
      await expect(rail.root, name).not.toHaveAttribute("data-dragging");
      await pointer.release();
      await rail.track.evaluate((track) => track.getAnimations().forEach((each) => each.finish()));
      await rail.settled();
      expect(await rail.visibleTexts(), name).toHaveLength(1);
    }
  });
}

test.describe("on a touch screen", () => {
  test.use({ hasTouch: true });

  test("a second finger ends a drag, and the page can be pinched", async ({
    page,
    lab,
    slider,
  }) => {
    await lab.show("<Slider {...watched}><SliderTrack>{cells(4)}</SliderTrack></Slider>");
    await expect(slider.viewport).toHaveCSS("touch-action", "pan-y pinch-zoom");
    const { point } = await slider.drag({ by: -100, type: "touch", hold: true });
    const session = await devtools(page);
    const touchPoints = [
      { ...point, id: 0 },
      { x: 700, y: 100, id: 1 },
    ];
    await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints });
    await expect(slider.root).not.toHaveAttribute("data-dragging");
    await session.send("Input.dispatchTouchEvent", { type: "touchCancel", touchPoints: [] });
    await slider.expectAtStart("1 of 4");
  });

  for (const [Root, Track] of KINDS) {
    test(`a tap or a swipe on a ${Root} leaves its autoplay running`, async ({
      page,
      lab,
      rail,
    }) => {
      await lab.show(`
        <${Root} {...watched} perView={1}>
          <SliderAutoplay interval={9e5} /><SliderPlayButton /><${Track}>{cells(4)}</${Track}><Controls />
        </${Root}>`);
      const expectState = (state) => expect.poll(() => stateOf(page)).toMatchObject(state);
      const pointer = await Pointer.press(page, await rail.centre(), "touch");
      await expectState({ playing: true, counting: false });
      await pointer.release();
      await expectState({ holds: 0, counting: true });
      await rail.drag({ by: -600, type: "touch" });
      await rail.next.tap();
      await rail.expectAtStart("3 of 4");
      await expectState({ holds: 0, counting: true });

      await rail.part("play").tap();
      await rail.viewport.tap();
      await expectState({ playing: false, counting: false });
    });
  }
});

test("hover, an open viewer and a pause are separate reasons to wait", async ({
  page,
  lab,
  slider,
}) => {
  await lab.show("<Autoplay {...watched} fullscreen interval={9e5} items={pictures(3)} />");
  const expectState = (state) => expect.poll(() => stateOf(page)).toMatchObject(state);
  async function visitViewer() {
    await slider.current.getByRole("button").click();
    await expect(page.getByRole("dialog")).toBeVisible();
    await page.mouse.move(1200, 700);
    await expectState({ counting: false });
    await page.getByRole("button", { name: "Close" }).click();
    await expect(page.getByRole("dialog")).toBeHidden();
    await page.mouse.move(1200, 700);
  }
  await expectState({ counting: true });
  await visitViewer();
  await expectState({ holds: 0, counting: true });
  await slider.part("play").click();
  await visitViewer();
  await expectState({ holds: 0, playing: false });
});

test("a move takes the same time however few frames there are", async ({ lab, slider }) => {
  await lab.show("<Slider {...watched} loop><SliderTrack>{cells(4)}</SliderTrack></Slider>");
  /** Plays one move, with each frame kept busy for so many milliseconds. */
  const fly = (busy) =>
    slider.track.evaluate(async (track, busy) => {
      harness.ref.current.next();
      const [flight] = track.getAnimations();
      while (flight.playState !== "finished" && flight.playState !== "idle") {
        await new Promise(requestAnimationFrame);
        for (const until = performance.now() + busy; performance.now() < until;);
      }
      return {
        duration: flight.effect.getTiming().duration,
        samples: flight.effect.getKeyframes().length,
      };
    }, busy);
  expect(await fly(100)).toEqual(await fly(0));
  await slider.expectAtStart("3 of 4");
});

test("ten minutes in a hidden tab are not caught up", async ({ page, lab, slider }) => {
  await page.clock.install();
  await lab.show(`
    <Slider {...watched} loop><SliderAutoplay interval={60_000} /><SliderTrack>{cells(20)}</SliderTrack></Slider>`);
  const setHidden = (value) =>
    page.evaluate((value) => {
      Object.defineProperty(document, "hidden", { value, configurable: true });
      document.dispatchEvent(new Event("visibilitychange"));
    }, value);
  await slider.ready();
  await page.clock.fastForward(20_000);
  await setHidden(true);
  await page.clock.fastForward("10:00");
  await setHidden(false);
  expect(await slider.events("change")).toEqual([]);
  await page.clock.fastForward(41_000);
  expect(await slider.events("change")).toMatchObject([{ index: 1 }]);

  // A machine that has slept fires its timer late, and tells nobody.
  await page.clock.fastForward("10:00");
  expect(await slider.events("change")).toMatchObject([{ index: 1 }, { index: 2 }]);
});

test("a marquee keeps its painted place when its parent renders or its speed changes", async ({
  page,
  lab,
  slider,
}) => {
  const belt = (speed) =>
    lab.compile(`
      <Slider loop perView={4.5}><SliderMarquee speed={${speed}} /><SliderTrack>{cells(5)}</SliderTrack></Slider>`);
  await (await belt(300)).evaluate((scene) => harness.render(scene()));
  for (const speed of [300, -100, 50]) {
    await expect.poll(() => slider.animations()).toBe(1);
    await frames(page, 10);
    const jump = await (
      await belt(speed)
    ).evaluate((scene) => {
      const places = () =>
        [...document.querySelectorAll("[data-part=cell]")].map((cell) => ({
          text: cell.textContent,
          x: cell.getBoundingClientRect().x,
        }));
      const before = places().find(({ x }) => x > 100 && x < 700);
      harness.render(scene());
      const copies = places().filter(({ text }) => text === before.text);
      return Math.min(...copies.map(({ x }) => Math.abs(x - before.x)));
    });
    expect(jump, `at ${speed} px/s`).toBeLessThan(1.01);
    await slider.expectNoGaps();
  }
});
