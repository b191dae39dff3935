export { Fullscreen, type FullscreenProps } from "../components/fullscreen/fullscreen";
export {
  FullscreenHistory,
  type FullscreenHistoryProps,
} from "../components/fullscreen/fullscreen-history";
export {
  FullscreenSlideshow,
  type FullscreenSlideshowProps,
} from "../components/fullscreen/fullscreen-slideshow";
export {
  FullscreenTrigger,
  type FullscreenTriggerProps,
} from "../components/fullscreen/fullscreen-trigger";
export type { FullscreenOptions } from "../components/fullscreen/options";
export { Zoom, type ZoomProps } from "../components/zoom/zoom";
export type { ZoomOptions } from "../hooks/use-zoom";
