import { expect } from "@playwright/test";
import { SliderModel } from "./slider";

/** The page model of a slider that the browser scrolls. */
export class RailModel extends SliderModel {
  fixture(config, options) {
    return super.fixture({ rail: true, ...config }, options);
  }

  position() {
    return this.viewport.evaluate(({ scrollLeft, scrollTop }) => Math.abs(scrollLeft) + scrollTop);
  }

  async settled() {
    await expect.poll(async () => (await this.call("getState")).moving).toBe(false);
  }

  /** It has come to rest at a scroll position, on an item. */
  async expectAt(position, label) {
    await expect.poll(() => this.position()).toBeCloseTo(position, -0.5);
    await this.settled();
    await this.expectCurrent(label);
    expect(await this.position()).toBeCloseTo(position, -0.5);
  }
}
