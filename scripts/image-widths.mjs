/** The widths that the site serves its photographs at. */
export const IMAGE_WIDTHS = {
  imageSizes: [128, 256, 384],
  deviceSizes: [640, 750, 1080, 1440, 1920, 2400],
};
