import * as kit from "glissade";
import React from "react";
import { createPortal, flushSync } from "react-dom";
import { createRoot, hydrateRoot } from "react-dom/client";
import { renderToString } from "react-dom/server";

const range = (count) => [...Array(count).keys()];

/** Plain cells: `count` of them, or one for each key. */
const cells = (keys, style) =>
  (Array.isArray(keys) ? keys : range(keys)).map((key) => (
    <div key={key} style={{ height: 200, background: "#000", color: "#fff", ...style }}>
      {`Item ${key}`}
    </div>
  ));

const pictures = (count) =>
  range(count).map((at) => ({
    src: `/media/photos/paintbrushes.jpg?${at}`,
    alt: `Picture ${at}`,
    width: 1365,
    height: 1074,
  }));

const Controls = () => (
  <div style={{ display: "flex" }}>
    <kit.SliderPrevious />
    <kit.SliderDots />
    <kit.SliderNext />
    <kit.SliderCounter />
  </div>
);

const ref = React.createRef();
const events = [];
const log = (type) => (index, change) => events.push({ type, index, ...change });
/** Spread it on the slider that the page model steers. */
const watched = { ref, onIndexChange: log("change"), onSettle: log("settle") };

let root;

window.harness = {
  ref,
  events,
  /** The names that a scene may use. */
  scope: { ...React, ...kit, React, createPortal, range, cells, pictures, Controls, watched },
  /** Only a development build tells of attributes that differ from the server's. */
  hydrate(scene, container = document.querySelector("main")) {
    container.innerHTML = renderToString(scene);
    root = hydrateRoot(container, scene);
  },
  render(scene, container = document.querySelector("main")) {
    root ??= createRoot(container);
    flushSync(() => root.render(<React.StrictMode>{scene}</React.StrictMode>));
  },
};
