import { compile } from 'css-select';
import type { AnyNode, Element } from 'domhandler';
import { UsageError } from '../../errors.ts';
import type { HtmlOptions } from './options.ts';

export type Selectors = Partial<Record<keyof HtmlOptions, (element: Element) => boolean>>;

/** Compiled for each page, which takes microseconds: a compiled selector remembers the elements it has seen. */
export function compileSelectors(options: HtmlOptions): Selectors {
  const entries = Object.entries(options).filter(([, selector]) => selector !== undefined);
  return Object.fromEntries(
    entries.map(([key, selector]) => {
      try {
        return [key, compile<AnyNode, Element>(selector)];
      } catch (error) {
        throw new UsageError(
          `html.${key} in the config, "${selector}", is not a CSS selector: ${(error as Error).message}`,
        );
      }
    }),
  );
}
