export { Rail, type RailProps } from "../components/rail/rail";
export { RailTrack, type RailTrackProps } from "../components/rail/rail-track";
export { useScrollSnap, type ScrollSnap, type ScrollSnapOptions } from "../hooks/use-scroll-snap";
