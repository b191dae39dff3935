export { NextImages, type NextImagesProps } from "./components/next/next-images";
