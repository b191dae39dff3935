export const HERO_LABELS = {};
