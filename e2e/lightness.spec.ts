import { frames } from "./support/page-checks";
import { devtools } from "./support/pointer";
import { expect, test } from "./support/test";

/** Logs in `window.work` each read of layout, and each part that React renders again. */
function watchWork() {
  window.work = [];
  for (const [owner, names] of [
    [Element.prototype, ["getBoundingClientRect", "clientWidth", "scrollWidth", "scrollLeft"]],
    [HTMLElement.prototype, ["offsetWidth", "offsetHeight", "offsetLeft"]],
    [window, ["getComputedStyle"]],
  ]) {
    for (const name of names) {
      const property = Object.getOwnPropertyDescriptor(owner, name);
      const kind = property.get ? "get" : "value";
      Object.defineProperty(owner, name, {
        ...property,
        [kind](...args) {
          window.work.push(name);
          return property[kind].apply(this, args);
        },
      });
    }
  }

  // React tells its developer tools of every commit. An element that was rendered has new props.
  const lastProps = new WeakMap();
  function visit(fiber) {
    for (; fiber; fiber = fiber.sibling) {
      const { stateNode: element, memoizedProps: props } = fiber;
      if (element?.dataset?.part && lastProps.get(element) !== props) {
        lastProps.set(element, props);
        window.work.push(element.dataset.part);
      }
      visit(fiber.child);
    }
  }
  window.__REACT_DEVTOOLS_GLOBAL_HOOK__ = {
    supportsFiber: true,
    inject: () => 1,
    onCommitFiberRoot: (_, root) => visit(root.current),
  };
}

const takeWork = (page) => page.evaluate(() => [...new Set(window.work.splice(0))].sort());

test("a drag reads no layout and renders nothing, and a slide change renders only what it changes", async ({
  page,
  slider,
}) => {
  await page.addInitScript(watchWork);
  await slider.fixture({ props: { loop: true, perView: 3, perMove: 1 } });
  const from = await slider.centre();
  const pointer = await slider.drag({ from, by: 20, hold: true });
  await frames(page);
  expect(await takeWork(page)).toEqual(expect.arrayContaining(["cell", "getComputedStyle"]));

  for (let by = 50; by <= 650; by += 50) await pointer.move({ ...from, x: from.x + by });
  await frames(page);
  expect(await takeWork(page)).toEqual([]);

  await pointer.release();
  await page.waitForFunction(() => window.harness.events.some(({ type }) => type === "settle"));
  expect(await takeWork(page)).toEqual(["counter", "dot", "dots"]);
});

test("the heap is flat over 200 mounts", async ({ page, slider }) => {
  await slider.fixture({
    count: 3,
    autoplay: {},
    props: { loop: true, perView: 2.5, align: "center" },
  });
  const session = await devtools(page);

  async function heapAfterMounts(count) {
    await page.evaluate(async (count) => {
      const rendered = async (mounted) => {
        while (!!document.querySelector("[data-part=root]") !== mounted)
          await scheduler.postTask(() => {});
      };
      while (count--) {
        window.harness.ref.current.next();
        window.harness.update({ unmounted: true });
        await rendered(false);
        window.harness.update({ unmounted: false });
        await rendered(true);
      }
      window.harness.events.length = 0;
    }, count);
    await frames(page);
    await session.send("HeapProfiler.collectGarbage");
    return (await session.send("Runtime.getHeapUsage")).usedSize;
  }

  // The first mounts compile code. A slider that was kept would cost tens of kilobytes.
  const warm = await heapAfterMounts(200);
  const growth = (await heapAfterMounts(200)) - warm;
  expect(growth / 200).toBeLessThan(1500);
});
