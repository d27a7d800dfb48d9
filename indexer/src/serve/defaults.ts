export const DEFAULT_HOST = '127.0.0.1';
export const DEFAULT_SERVE_PORT = 8080;
export const DEFAULT_PREVIEW_PORT = 4747;
/** A fast typist makes ten requests a second, and nobody types into a search box for minutes on end. */
export const DEFAULT_RATE_LIMIT = 600;
export const DEFAULT_SERVE_TIMEOUT = 4;
