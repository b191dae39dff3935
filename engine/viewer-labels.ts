export const VIEWER_LABELS = {
  close: "Close",
};
