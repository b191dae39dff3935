import { checkCount } from "./virtual";
import { warn } from "./warn";

interface MediaBase {
  src: string;
  alt?: string;
  /** With `height`, reserves the right space before the file arrives. */
  width?: number;
  height?: number;
  /** A small picture for thumbnails. For a video, also its poster. */
  thumb?: string;
  caption?: string;
  /** Keeps the slider on this item when the list changes. Defaults to `src`. */
  id?: string | number;
}

export interface ImageItem extends MediaBase {
  kind: "image";
  /** A larger file for the viewer. */
  fullSrc?: string;
  srcSet?: string;
  sizes?: string;
  /** A tiny picture, shown blurred until the real one has loaded. */
  blurDataURL?: string;
  /** Makes the cell a link. */
  href?: string;
}

export interface VideoTrack {
  src: string;
  srcLang?: string;
  label?: string;
  kind?: "captions" | "subtitles";
  default?: boolean;
}

export interface VideoItem extends MediaBase {
  kind: "video";
  tracks?: VideoTrack[];
}

export type MediaItem = ImageItem | VideoItem;

/** What a bundler makes of `import photo from "./photo.jpg"`. */
interface ImportedImage {
  src: string;
  width: number;
  height: number;
  blurDataURL?: string;
}

/** An item as it may come from a CMS: `kind` is optional, and empty rows are skipped. */
export type MediaInput =
  | MediaItem
  | (Omit<ImageItem, "kind" | "src"> &
      Pick<VideoItem, "tracks"> & { kind?: string; src: string | ImportedImage })
  | string
  | null
  | undefined;

/** An item that has been checked. Its `id` is unique in its list. */
export type Media = MediaItem & { id: string };

type Row = Record<string, unknown>;

const VIDEO_PATH = /^data:video\/|^(?!data:)[^?#]*\.(mp4|m4v|mov|webm|og[vg]|mkv|m3u8)([?#]|$)/i;

const isRow = (value: unknown): value is Row => typeof value === "object" && value !== null;

function text(value: unknown): string | undefined {
  return typeof value === "string" || typeof value === "number" ? String(value) : undefined;
}

/** A URL is trimmed and otherwise left alone: encoding it again would break a signature. */
function url(value: unknown): string | undefined {
  const source = isRow(value) ? value.src : value;
  return (typeof source === "string" && source.trim()) || undefined;
}

function length(value: unknown): number | undefined {
  const pixels = Number(text(value)?.replace(/px$/, ""));
  return pixels >= 1 && pixels < 1e7 ? pixels : undefined;
}

/** A link that cannot run a script. Browsers skip control characters in a scheme; so does this. */
export function safeHref(value: unknown): string | undefined {
  const href = url(value);
  if (!href || !/^(javascript|vbscript|data):/i.test(href.replace(/[\0- ]/g, ""))) return href;
  if (process.env.NODE_ENV !== "production") warn(`The link "${href}" is unsafe, and was dropped.`);
}

function readTracks(value: unknown): VideoTrack[] | undefined {
  if (!Array.isArray(value)) return;
  return value.filter(isRow).flatMap((track) => {
    const src = url(track.src);
    if (!src) return [];
    return {
      src,
      srcLang: text(track.srcLang ?? track.srclang),
      label: text(track.label),
      kind: track.kind === "subtitles" ? "subtitles" : "captions",
      default: !!track.default,
    };
  });
}

function readItem(given: Row): MediaItem | undefined {
  const row = isRow(given.src) ? { ...given.src, ...given } : given;
  const src = url(row.src);
  if (!src) return;

  const width = length(row.width);
  const height = length(row.height);
  const base = {
    src,
    alt: text(row.alt),
    thumb: url(row.thumb),
    caption: text(row.caption),
    id: text(row.id),
    ...(width && height && { width, height }),
  };
  const kind = text(row.kind)?.trim().toLowerCase();
  if (kind === "video" || (kind !== "image" && VIDEO_PATH.test(src))) {
    return { ...base, kind: "video", tracks: readTracks(row.tracks) };
  }
  return {
    ...base,
    kind: "image",
    fullSrc: url(row.fullSrc),
    srcSet: url(row.srcSet),
    sizes: text(row.sizes),
    blurDataURL: url(row.blurDataURL),
    href: safeHref(row.href),
  };
}

/** Turns whatever was passed as `items` or `urls` into items, in the same order. */
export function normaliseMedia(input: unknown): Media[] {
  if (!Array.isArray(input)) {
    if (process.env.NODE_ENV !== "production" && input != null) {
      warn(`items and urls must be arrays, not ${typeof input}. Showing nothing.`);
    }
    return [];
  }

  const media: Media[] = [];
  const uses = new Map<string, number>();
  input.slice(0, checkCount(input.length)).forEach((row: unknown, index) => {
    const item = readItem(isRow(row) ? row : { src: row });
    if (item) {
      const name = String(item.id ?? item.src);
      const use = uses.get(name) ?? 0;
      uses.set(name, use + 1);
      media.push(Object.assign(item, { id: `${use} ${name}` }));
    } else if (process.env.NODE_ENV !== "production") {
      const cause = row == null ? `it is ${row}` : "its src is empty or not a string";
      warn(`The item at index ${index} was skipped: ${cause}.`);
    }
  });
  return media;
}
