export const NAVIGATION_LABELS = {};
