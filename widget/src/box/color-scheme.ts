import { useLayoutEffect, useState } from 'preact/hooks';

/** Whether a computed colour is dark; undefined if it is mostly transparent. */
export function isDark(color: string): boolean | undefined {
  const [first = 0, second = 0, third = 0, alpha = 1] =
    color.match(/(?<=[( ])(-?[\d.][\d.e-]*|none)/g)?.map((part) => +part || 0) ?? [];
  if (alpha < 0.5) return undefined;
  // lab() and lch() begin with the lightness, which their "ok" forms count to 1.
  if (/^(ok)?l/.test(color)) return first < (color[0] === 'o' ? 0.6 : 54);
  return 0.3 * first + 0.6 * second + 0.1 * third < (color[0] === 'r' ? 128 : 0.5);
}

/** Nearest first, through shadow roots. */
function ancestors(element: Element): Element[] {
  const parent = element.parentElement ?? (element.getRootNode() as ShadowRoot).host;
  return parent ? [parent, ...ancestors(parent)] : [];
}

function schemeOf(host: Element): string {
  const around = ancestors(host);
  const { colorScheme } = getComputedStyle(host);
  // The owner has chosen a scheme for this very element.
  if (around[0] && colorScheme !== getComputedStyle(around[0]).colorScheme) return colorScheme;
  // A dark header does not make a dark page.
  const isPage = (element: Element): boolean =>
    element.matches('html,body') || element.clientWidth * element.clientHeight > (innerWidth * innerHeight) / 2;
  const backgrounds = around.filter(isPage).map((element) => isDark(getComputedStyle(element).backgroundColor));
  // On a picture, a gradient or the browser's own canvas, light text tells of a dark page.
  const dark = backgrounds.find((each) => each !== undefined) ?? !isDark(getComputedStyle(document.body ?? host).color);
  return dark ? 'dark' : 'light';
}

/** The `color-scheme` that suits what is really behind the box, whatever the page declares or the system prefers. */
export function useColorScheme(host: Element): string {
  const [scheme, setScheme] = useState(() => schemeOf(host));
  useLayoutEffect(() => {
    const update = (): void => setScheme(schemeOf(host));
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
  return scheme;
}
