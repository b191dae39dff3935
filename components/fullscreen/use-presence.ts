"use client";

import { useLayoutEffect, useRef, useState, type RefObject } from "react";
import { together } from "../../engine/dom/listen";
import { linger, lockPage, showModal } from "../../engine/dom/modal";
import { createPresenter, type Presenter } from "../../engine/dom/presenter";
import { findTriggers, pickTrigger, type Opening } from "../../engine/dom/triggers";
import { useLatest } from "../../hooks/use-latest";
import type { SliderStore } from "../../stores/slider-store";
import { useFullscreenStore } from "./fullscreen-context";

export interface PresenceProps {
  open?: boolean;
  opening?: Opening;
  /** The slider in the page that follows the viewer. */
  inline?: SliderStore;
  /** The picture of this item has set off for its cell. */
  onLeave(index: number): void;
  onGone(): void;
}

/**
 * Brings a viewer's dialog into the page and out again, and keeps the page in step with `slider`.
 * Returns true from the picture's landing until the visitor moves on.
 */
export function usePresence(
  dialogRef: RefObject<HTMLDialogElement | null>,
  slider: SliderStore,
  props: PresenceProps,
): boolean {
  const store = useFullscreenStore();
  const latest = useLatest(props);
  const presenter = useRef<Presenter>(null);
  const [landedOn, setLandedOn] = useState<Opening>();
  const { open, opening, inline } = props;

  useLayoutEffect(() => {
    const dialog = dialogRef.current!;
    const { id, hide } = store.getState();
    const triggerOf = (): HTMLElement | undefined =>
      pickTrigger(findTriggers(dialog, id, slider.getState().index), latest.current.opening?.point);
    presenter.current = createPresenter(dialog, triggerOf, hide);
    return together(lockPage(dialog.ownerDocument), presenter.current.dispose);
  }, [dialogRef, slider, store, latest]);

  useLayoutEffect(() => {
    const dialog = dialogRef.current!;
    const { id, hide } = store.getState();
    const { index } = slider.getState();

    if (!open) {
      linger(dialog);
      // The browser has given the focus back to what was pressed, which may have slid away since.
      if (inline || opening?.trigger) {
        pickTrigger(findTriggers(dialog, id, index))?.focus({ preventScroll: true });
      }
      latest.current.onLeave(index);
      return presenter.current!.leave(() => latest.current.onGone());
    }

    // The page follows only behind an opaque backdrop, where nobody sees it jump.
    function follow(): void {
      const { index } = slider.getState();
      store.setState({ index });
      inline?.getState().goTo(index, { instant: true });
    }
    const closeModal = showModal(dialog, hide);
    dialog.querySelector<HTMLElement>(".glissade-close")!.focus();
    store.setState({ index });
    presenter.current!.enter(() => {
      follow();
      if (slider.getState().index === opening?.index) setLandedOn(opening);
    });

    return together(
      slider.subscribe((state, before) => {
        if (state.index === before.index) return;
        setLandedOn(undefined);
        follow();
      }),
      closeModal,
    );
  }, [dialogRef, slider, store, latest, open, opening, inline]);

  return !!open && !!landedOn && landedOn === opening;
}
