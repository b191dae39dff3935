export { Slider, type SliderProps } from "./components/slider/slider";
export {
  SliderNext,
  SliderPrevious,
  type SliderArrowProps,
} from "./components/slider/slider-arrows";
export { SliderAutoplay, type SliderAutoplayProps } from "./components/slider/slider-autoplay";
export { SliderCounter, type SliderCounterProps } from "./components/slider/slider-counter";
export { SliderDots, type SliderDotsProps } from "./components/slider/slider-dots";
export { SliderMarquee, type SliderMarqueeProps } from "./components/slider/slider-marquee";
export {
  SliderPlayButton,
  type SliderPlayButtonProps,
} from "./components/slider/slider-play-button";
export { SliderProgress, type SliderProgressProps } from "./components/slider/slider-progress";
export { SliderProvider, type SliderProviderProps } from "./components/slider/slider-provider";
export { SliderTrack, type SliderTrackProps } from "./components/slider/slider-track";
export {
  SliderVirtualTrack,
  type CellState,
  type SliderVirtualTrackProps,
} from "./components/slider/slider-virtual-track";
export {
  SliderThumbnails,
  type SliderThumbnailsProps,
} from "./components/thumbnails/slider-thumbnails";

export { AutoScroll, type AutoScrollProps } from "./components/presets/auto-scroll";
export { Autoplay, type AutoplayProps } from "./components/presets/autoplay";
export { FreeScrollSlider } from "./components/presets/free-scroll-slider";
export { GroupedCellsSlider } from "./components/presets/grouped-cells-slider";
export { HeroSlider } from "./components/presets/hero-slider";
export { MediaQuerySlider } from "./components/presets/media-query-slider";
export type { PresetProps } from "./components/presets/preset";
export {
  ResponsiveSlider,
  type ResponsiveSliderProps,
} from "./components/presets/responsive-slider";
export { ThumbnailSlider } from "./components/presets/thumbnail-slider";

export type { SliderLabels } from "./hooks/use-labels";
export type { SliderChange, SliderHandle } from "./hooks/use-root";
export { useSlider } from "./hooks/use-slider";
export { useSliderProgress } from "./hooks/use-slider-progress";
export type { SliderState } from "./stores/slider-store";

export type { MoveOptions, SliderSource } from "./engine/driver";
export type { MediaInput, MediaItem } from "./engine/media";
export * from "./exports/viewer";
export * from "./exports/hero";
export * from "./exports/rail";
