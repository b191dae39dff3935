/** The complete pages in app/examples. */
export const EXAMPLES = [
  {
    slug: "landing",
    title: "Landing page",
    summary: "A full-screen hero, a belt of marks, a rail of cards and a looping gallery.",
  },
  {
    slug: "product",
    title: "Product page",
    summary: "Thumbnails, a fullscreen viewer with zoom, a video and related items.",
  },
  {
    slug: "portfolio",
    title: "Portfolio",
    summary: "Series of photographs in mixed sizes, each with a slider of its own.",
  },
].map((example) => ({ ...example, href: `/examples/${example.slug}` }));
