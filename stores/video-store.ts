import { createStore } from "zustand/vanilla";

/** The one video of the page that has a player. */
export const videoStore = createStore<{ owner?: string; pressed?: boolean }>(() => ({}));
