import { expect, test } from "vitest";
import { search } from "./search";

const entries = [
  {
    href: "/a",
    page: "Slider",
    title: "Parts",
    text: `${"Other words. ".repeat(20)}Autoplay (3 s).`,
  },
  { href: "/b", page: "Slider", title: "Autoplay", text: "It waits on hover." },
];
const found = (query) => search(entries, query).map(({ href }) => href);

test("a heading comes before a mention, and every word must match", () => {
  expect(found("AUTO")).toEqual(["/b", "/a"]);
  expect(found("autoplay hover")).toEqual(["/b"]);
  expect(found("  ")).toEqual([]);
});

test("a query is text, not a pattern, and the excerpt shows it", () => {
  expect(found(".*")).toEqual([]);
  expect(search(entries, "(3")[0].text).toMatch(/^….{0,40}\(3 s\)/);
});
