const sessions = new WeakMap();

export function devtools(page) {
  if (!sessions.has(page)) sessions.set(page, page.context().newCDPSession(page));
  return sessions.get(page);
}

/** A real mouse, pen or finger. Each event is stamped one frame after the last. */
export class Pointer {
  static async press(page, point, type = "mouse") {
    const pointer = Object.assign(new Pointer(), {
      type,
      point,
      session: await devtools(page),
      time: Date.now(),
    });
    if (type !== "touch") await pointer.send("mouseMoved", { button: "none", buttons: 0 });
    await pointer.send(type === "touch" ? "touchStart" : "mousePressed");
    return pointer;
  }

  send(event, extra) {
    const timestamp = (this.time += 16) / 1000;
    if (this.type === "touch") {
      const touchPoints = /End|Cancel/.test(event) ? [] : [this.point];
      return this.session.send("Input.dispatchTouchEvent", { type: event, touchPoints, timestamp });
    }
    return this.session.send("Input.dispatchMouseEvent", {
      type: event,
      ...this.point,
      button: "left",
      buttons: event === "mouseReleased" ? 0 : 1,
      clickCount: 1,
      pointerType: this.type,
      timestamp,
      ...extra,
    });
  }

  move(point) {
    this.point = point;
    return this.send(this.type === "touch" ? "touchMove" : "mouseMoved");
  }

  release({ flick = false } = {}) {
    if (!flick) this.time += 300;
    return this.send(this.type === "touch" ? "touchEnd" : "mouseReleased");
  }
}

/** Sends a stream of wheel deltas, one frame apart, as a trackpad does. */
export async function wheel(page, point, deltas) {
  const session = await devtools(page);
  const start = Date.now();
  for (const [at, [deltaX, deltaY = 0]] of deltas.entries()) {
    const timestamp = (start + at * 16) / 1000;
    await session.send("Input.dispatchMouseEvent", {
      type: "mouseWheel",
      ...point,
      deltaX,
      deltaY,
      timestamp,
    });
  }
}
