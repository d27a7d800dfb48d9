import { useLayoutEffect, useState } from 'preact/hooks';

/** Nearest first, through shadow roots. */
export function ancestors(element: Element): Element[] {
  const parent = element.parentElement ?? (element.getRootNode() as ShadowRoot).host;
  return parent ? [parent, ...ancestors(parent)] : [];
}

/** What `read` tells of the page around the box. A theme switch or a router may change it under a box that stays. */
export function useSurroundings(host: Element, read: (host: Element) => string): string {
  const [value, setValue] = useState(() => read(host));
  useLayoutEffect(() => {
    const update = (): void => setValue(read(host));
    const controller = new AbortController();
    const options = { signal: controller.signal, capture: true };
    // A theme switch sets an attribute, swaps a style sheet or is a checkbox, and its colours may fade in.
    const observer = new MutationObserver(update);
    for (const element of [host, ...ancestors(host)]) observer.observe(element, { attributes: true });
    observer.observe(document.head, { attributes: true, childList: true, subtree: true });
    for (const type of ['load', 'change', 'transitionend', 'focusin']) document.addEventListener(type, update, options);
    matchMedia('(prefers-color-scheme:dark)').addEventListener('change', update, options);
    return () => {
      observer.disconnect();
      controller.abort();
    };
  }, []);
  return value;
}
