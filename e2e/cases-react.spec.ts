import { expect, KINDS, test } from "./lab/test";
import { frames } from "./support/page-checks";
import { devtools } from "./support/pointer";

for (const [Root, Track] of KINDS) {
  test(`${Root} keeps its index and timer while its parent renders again`, async ({
    lab,
    rail,
  }) => {
    const scene = await lab.compile(`
      <${Root} {...watched} defaultIndex={2} perView={{ 0: 1 }} labels={{ next: "On" }}>
        <SliderAutoplay interval={[9e5, 9e5, 400, 9e5]} />
        <${Track}>{cells(4)}</${Track}>
      </${Root}>`);
    await scene.evaluate((scene) => void setInterval(() => harness.render(scene()), 50));
    await rail.expectAtStart("4 of 4");
    expect(await rail.events("change")).toMatchObject([{ index: 3, previous: 2 }]);
    expect(lab.messages).toEqual([]);
  });

  test(`${Root} stays on its item, by key`, async ({ lab, rail }) => {
    const show = (keys) =>
      lab.show(`
        <${Root} {...watched} defaultIndex={2} perView={1} loop={${Root === "Slider"}}>
          <${Track}>{cells([..."${keys}"])}</${Track}>
          <Controls />
        </${Root}>`);
    for (const [keys, item] of [
      ["abcde", "c"],
      ["edbac", "c"],
      ["cedba", "c"],
      ["xycedba", "c"],
      ["xyedba", "e"],
      ["e", "e"],
      ["abe", "e"],
      ["ab", "b"],
    ]) {
      await show(keys);
      await expect.poll(() => rail.visibleTexts(), keys).toEqual([`Item ${item}`]);
      await expect(rail.part("counter")).toHaveText(`${keys.indexOf(item) + 1} / ${keys.length}`);
    }
  });

  test(`${Root} starts on its index when the items come late`, async ({ lab, rail }) => {
    const show = (count, props) =>
      lab.show(
        `<${Root} {...watched} ${props} perView={1}><${Track}>{cells(${count})}</${Track}></${Root}>`,
      );
    await show(0, "defaultIndex={3}");
    await show(5, "defaultIndex={3}");
    await rail.expectAtStart("4 of 5");
    // More items, and the index of one of them, in one render.
    await show(5, 'key="controlled" index={1}');
    await show(9, 'key="controlled" index={8}');
    await rail.expectAtStart("9 of 9");
    expect(await rail.events("change")).toEqual([]);
    expect(lab.messages).toEqual([]);
  });
}

for (const [Root, Track] of [...KINDS, ["Slider", "SliderRows"]]) {
  test(`${Track} rests while Activity hides it, and works on return`, async ({
    page,
    lab,
    rail,
  }) => {
    const show = (mode) =>
      lab.show(`
        <Activity mode="${mode}">
          <${Root} {...watched} perView={1} draggable>
            <SliderAutoplay interval={9e5} />
            <SliderPlayButton />
            <${Track} ${Track === "SliderRows" ? "rows={1}" : ""}>{cells(5)}</${Track}>
            <Controls />
            <SliderScrollbar />
          </${Root}>
        </Activity>`);
    await show("visible");
    await rail.part("play").click();
    await rail.dots.nth(2).click();
    await show("hidden");
    await frames(page);
    expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);

    await show("visible");
    await expect.poll(() => rail.visibleTexts()).toEqual(["Item 2"]);
    await expect(rail.part("play")).toHaveAccessibleName("Start automatic sliding");
    await rail.drag({ by: -600 });
    await expect.poll(() => rail.visibleTexts()).toEqual(["Item 3"]);
    await expect(rail.part("counter")).toHaveText("4 / 5");
  });
}

test("200 mounts leave no node, listener, observer, timer or animation", async ({ page, lab }) => {
  test.slow();
  await page.addInitScript(() => {
    window.live = new Set();
    for (const { prototype } of [ResizeObserver, MutationObserver, IntersectionObserver]) {
      const { observe, disconnect } = prototype;
      prototype.observe = function (...args) {
        live.add(this);
        observe.apply(this, args);
      };
      prototype.disconnect = function () {
        live.delete(this);
        disconnect.call(this);
      };
    }
    for (const name of ["Timeout", "Interval"]) {
      const [set, clear] = [window[`set${name}`], window[`clear${name}`]];
      window[`set${name}`] = (callback, wait, ...args) => {
        const id = set(() => (name === "Timeout" && live.delete(id), callback(...args)), wait);
        live.add(id);
        return id;
      };
      window[`clear${name}`] = (id) => (live.delete(id), clear(id));
    }
  });
  const scenes = await Promise.all([
    await lab.compile(`
      <Slider key="slider" {...watched} loop perView={2.5}>
        <SliderAutoplay /><SliderDeepLink /><SliderTabs>{range(3)}</SliderTabs>
        <SliderTrack>{cells(3)}</SliderTrack><SliderScrollbar /><SliderProgress /><Controls />
      </Slider>`),
    lab.compile(
      `<Slider key="belt" {...watched} loop><SliderMarquee /><SliderRows>{cells(4)}</SliderRows></Slider>`,
    ),
    lab.compile(
      `<Rail {...watched} perView={1} draggable><RailTrack>{cells(3)}</RailTrack><SliderScrollbar /></Rail>`,
    ),
    lab.compile(`<FullViewSnap {...watched}><FullView /><FullView /></FullViewSnap>`),
    lab.compile(`<ThumbnailSlider {...watched} items={pictures(2)} />`),
  ]);
  const session = await devtools(page);

  async function countAfter(mounts) {
    await page.evaluate(
      async ([scenes, mounts]) => {
        for (let mount = 0; mount < mounts; mount++) {
          harness.render(scenes[mount % scenes.length]());
          // Some live long enough to be seen, and all are unmounted in mid-move.
          if (mount < 10)
            await new Promise(requestAnimationFrame).then(() => new Promise(requestAnimationFrame));
          harness.ref.current.next();
          harness.render(null);
        }
        harness.render(null);
      },
      [scenes, mounts],
    );
    return async () => {
      await frames(page);
      await session.send("HeapProfiler.collectGarbage");
      const { nodes, jsEventListeners } = await session.send("Memory.getDOMCounters");
      const running = await page.evaluate(() => live.size + document.getAnimations().length);
      return { nodes, jsEventListeners, running };
    };
  }

  const warm = await countAfter(10);
  await expect.poll(async () => (await warm()).running).toBe(0);
  const baseline = await warm();
  const count = await countAfter(200);
  await expect
    .poll(async () => Object.entries(await count()).filter(([name, n]) => n > baseline[name]))
    .toEqual([]);
});

test("unusable options get a safe value and a message", async ({ lab, rail }) => {
  const cases = {
    perView: ["perView={0}", "perView={NaN}", 'perView="3"', "perView={{ md: 2, 0: -1 }}"],
    perMove: ["perMove={0}"],
    index: ["index={99}", "defaultIndex={-1}"],
    gap: ["gap={-5}", 'gap="1px}</style>"'],
    align: ['align="middle"'],
  };
  const own = {
    Slider: {
      friction: ["physics={{ friction: 0 }}"],
      attraction: ["physics={{ attraction: Infinity }}"],
      duration: ["physics={{ duration: -1 }}"],
    },
    Rail: { loop: ["loop"], snap: ["snap"], container: ['container="1px;color:red"'] },
  };
  for (const [Root, Track] of KINDS) {
    await lab.open();
    for (const [name, variants] of Object.entries({ ...cases, ...own[Root] })) {
      for (const props of variants) {
        lab.messages = [];
        await lab.show(`
          <${Root} key={${JSON.stringify(props)}} {...watched} perView={1} ${props}>
            <${Track}>{cells(4)}</${Track}>
          </${Root}>`);
        await rail.call("goTo", 3, { instant: true });
        expect.soft(await rail.visibleTexts(), `${Root} ${props}`).toContain("Item 3");
        expect.soft(lab.messages.join(), `${Root} ${props}`).toContain(name);
      }
    }
  }
});

test("unusable options of parts get a safe value and a message", async ({ lab, rail }) => {
  await lab.show(`
    <Slider {...watched}>
      <SliderAutoplay interval={-1} />
      <SliderTabs>{range(2)}</SliderTabs>
      <SliderRows rows={0}>{cells(6)}</SliderRows>
      <SliderDots max={NaN} />
    </Slider>
    <Rail><SliderMarquee speed="fast" /><RailTrack>{cells(6, { width: 400 })}</RailTrack></Rail>`);
  await rail.call("goTo", NaN);
  await rail.call("goTo", Infinity, { instant: true });
  expect(await rail.visibleTexts()).toEqual(["Item 4Item 5"]);
  for (const words of ["interval", "2 tabs for 6", "rows", "max", "speed", "needs a Slider"]) {
    await expect.poll(() => lab.messages.join()).toContain(words);
  }
});

test("a deep link, rows and a stepper hold up under StrictMode and on bad input", async ({
  page,
  lab,
  rail,
}) => {
  const scene = (keys) => `
    <Slider {...watched} perView={2}>
      <SliderDeepLink names={null} /><SliderRows>{cells(${keys})}</SliderRows><Controls />
    </Slider>`;
  for (const [value, counter] of [
    ["6", "6 / 9"],
    ["0", "1 / 9"],
    ["%3Cb%3E", "1 / 9"],
    ["1e3", "1 / 9"],
  ]) {
    await page.goto(`/lab?slide=${value}#top`);
    await lab.show(scene(0));
    await lab.show(scene(9));
    await expect(rail.part("counter")).toHaveText(counter);
  }
  await rail.next.click();
  await expect(page).toHaveURL(/lab\?slide=5#top$/);

  await lab.show(`{createElement(() => {
    const { step, count, next } = useStepper({ count: -2, defaultStep: NaN, stepSize: 0, interval: 0 });
    return <button onClick={next}>{step + " of " + count}</button>;
  })}`);
  await page.getByRole("button", { name: "0 of 0" }).click();
  expect(lab.messages.join()).toMatch(/count.*stepSize.*interval/);
});

test("a controlled slider's deep link tells its parent", async ({ page, lab, rail }) => {
  for (const [Root, Track] of KINDS) {
    await page.goto("/lab?slide=3");
    await lab.show(`{createElement(() => {
      const [index, setIndex] = useState(0);
      return (
        <${Root} ref={watched.ref} perView={1} index={index} onIndexChange={setIndex}>
          <SliderDeepLink /><${Track}>{cells(5)}</${Track}>
        </${Root}>
      );
    })}`);
    await rail.expectAtStart("3 of 5");
  }
});
