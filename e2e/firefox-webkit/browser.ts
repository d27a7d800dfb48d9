/** The keys that the tests press, with their WebDriver codes. */
export const KEYS = {
  ArrowDown: '\uE015',
  Control: '\uE009',
  Enter: '\uE007',
  Escape: '\uE00C',
  k: 'k',
} as const;

export type Key = keyof typeof KEYS;

/** One tab of a browser that Playwright cannot drive without a build of its own. Keys and clicks are real input. */
export interface Browser {
  /** Starts over in a viewport of this size. WebKit's window is never narrower than its toolbar, about 450 pixels. */
  reset(width: number, height: number): Promise<void>;
  goto(url: string): Promise<void>;
  /** The tab's URL. Unlike `evaluate`, it may be asked while a page is being left. */
  url(): Promise<string>;
  /** The value of a JavaScript expression. */
  evaluate(expression: string): Promise<unknown>;
  type(text: string): Promise<void>;
  /** Holds the keys down in order, and lets them go. */
  press(...keys: Key[]): Promise<void>;
  click(x: number, y: number): Promise<void>;
  screenshot(): Promise<Uint8Array>;
  stop(): Promise<void>;
}
