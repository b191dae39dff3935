import type { ReactNode } from "react";
import { ICON_PREFIX } from "./plyr-setup";

const SPEAKER = "M3 9v6h4l5 4V5L7 9z";
const SCREEN = "M3 5h18v14H3zM7 11.5h3m3 0h4M7 15h6m3 0h1";

const ICONS = {
  play: "M7 4v16l13-8z",
  pause: "M6 4h3v16H6zM15 4h3v16h-3z",
  volume: `${SPEAKER}M15.5 9a4 4 0 0 1 0 6M18.5 6a8 8 0 0 1 0 12`,
  muted: `${SPEAKER}M16 9.5l5 5m0-5-5 5`,
  "captions-off": SCREEN,
  "captions-on": `${SCREEN}M3 23h18`,
  settings: "M4 7h16M4 17h16M9 4v6M15 14v6",
  "enter-fullscreen": "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5",
  "exit-fullscreen": "M9 4v5H4M20 9h-5V4M15 20v-5h5M4 15h5v5",
};

/** The sprite that Plyr's buttons refer to, in place of the one on its CDN. */
export function PlayerIcons(): ReactNode {
  return (
    <svg display="none" aria-hidden="true" className="glissade-sprite">
      {Object.entries(ICONS).map(([name, path]) => (
        <symbol key={name} id={`${ICON_PREFIX}-${name}`} viewBox="0 0 24 24">
          <path
            d={path}
            fill={name === "play" || name === "pause" ? "currentColor" : "none"}
            stroke="currentColor"
            strokeWidth="2"
            strokeLinecap="round"
            strokeLinejoin="round"
          />
        </symbol>
      ))}
    </svg>
  );
}
