export { cardsEffect } from "../components/effects/cards";
export { coverflowEffect } from "../components/effects/coverflow";
export { cubeEffect } from "../components/effects/cube";
export { fadeEffect } from "../components/effects/fade";
export { fillEffect } from "../components/effects/fill";
export { flipEffect } from "../components/effects/flip";
export { parallaxEffect } from "../components/effects/parallax";
export { scaleEffect } from "../components/effects/scale";
export { SliderEffect, type SliderEffectProps } from "../components/effects/slider-effect";
export { SliderPointerParallax } from "../components/effects/slider-pointer-parallax";
export { SliderSelectOnClick } from "../components/effects/slider-select-on-click";
export { wipeEffect } from "../components/effects/wipe";
export type { Effect, EffectContext, EffectDefinition, EffectStyles } from "../engine/effect";

export type { HeroChange } from "../components/hero/change-callbacks";
export { HeroAction, type HeroActionProps } from "../components/hero/hero-action";
export {
  HeroBanner,
  type HeroBannerHandle,
  type HeroBannerProps,
} from "../components/hero/hero-banner";
export { HeroNavigation, type HeroNavigationProps } from "../components/hero/hero-navigation";
export { HeroSlide, type HeroSlideProps } from "../components/hero/hero-slide";

export { Stagger, type StaggerProps } from "../components/stagger/stagger";
export { StaggerLayer, type StaggerLayerProps } from "../components/stagger/stagger-layer";

export { SliderAutoHeight } from "../components/auto-height/slider-auto-height";
export { SliderGroup, type SliderGroupProps } from "../components/linked/slider-group";
export { SliderLink, type SliderLinkProps } from "../components/linked/slider-link";
export { SliderPreview, type SliderPreviewProps } from "../components/linked/slider-preview";
