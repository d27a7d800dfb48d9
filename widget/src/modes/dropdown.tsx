import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Box } from '../box/box.ts';
import { useCombobox } from '../box/use-combobox.tsx';
import { placePanel } from './placement.ts';

/** Shows the panel in the top layer, where no header's `overflow` or `z-index` can cut it, and keeps it by the input. */
function float(panel: HTMLElement, field: HTMLElement): () => void {
  const visible = visualViewport as VisualViewport;
  const place = (): void => {
    const viewport = {
      width: document.documentElement.clientWidth,
      height: innerHeight,
      visibleBottom: visible.offsetTop + visible.height,
    };
    Object.assign(panel.style, placePanel(field.getBoundingClientRect(), viewport));
  };
  const controller = new AbortController();
  const options = { signal: controller.signal, capture: true };
  addEventListener('scroll', place, options);
  visible.addEventListener('resize', place, options);
  place();
  panel.showPopover();
  return () => controller.abort();
}

export function Dropdown({ box }: { box: Box }): VNode {
  const panel = useRef<HTMLDivElement>(null);
  const [isOpen, setOpen] = useState(false);
  const { input, field, announcement, popup } = useCombobox(box, { isOpen, setOpen });
  const isShown = isOpen && !!popup;
  box.handle.setOpen = (open) => {
    if (open) input.current?.focus();
    setOpen(open);
  };

  useLayoutEffect(() => {
    if (panel.current) return float(panel.current, input.current?.parentNode as HTMLElement);
  }, [isShown]);

  return (
    <search
      onFocusIn={() => setOpen(true)}
      onFocusOut={(event) => setOpen(event.currentTarget.contains(event.relatedTarget as Node | null))}
      onKeyDown={({ key, target }) => {
        // Escape on a button of the panel. The input has its own keys.
        if (key !== 'Escape' || target === input.current) return;
        input.current?.focus();
        setOpen(false);
      }}
      onMouseDown={(event) => {
        // Any other press would take the focus from the input, and close the panel before the click lands.
        if (event.target === input.current) return setOpen(true);
        event.preventDefault();
        input.current?.focus();
      }}
    >
      {field}
      {announcement}
      {isShown && (
        <div ref={panel} class="panel" part="panel" popover="manual">
          {popup}
        </div>
      )}
    </search>
  );
}
