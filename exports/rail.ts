export { Rail, type RailProps } from "../components/rail/rail";
export { RailTrack, type RailTrackProps } from "../components/rail/rail-track";
export { useScrollSnap, type ScrollSnap, type ScrollSnapOptions } from "../hooks/use-scroll-snap";

export { SliderRows, type SliderRowsProps } from "../components/rows/slider-rows";
export { SliderDeepLink, type SliderDeepLinkProps } from "../components/slider/slider-deep-link";
export { SliderScrollbar, type SliderScrollbarProps } from "../components/slider/slider-scrollbar";
export { SliderTabs, type SliderTabsProps } from "../components/tabs/slider-tabs";

export { FullView, type FullViewProps } from "../components/full-view/full-view";
export { FullViewLayer, type FullViewLayerProps } from "../components/full-view/full-view-layer";
export { FullViewSnap, type FullViewSnapProps } from "../components/full-view/full-view-snap";

export { useStepper, type Stepper, type StepperOptions } from "../hooks/use-stepper";
