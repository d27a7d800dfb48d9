const MB = 1024 * 1024;

/** What a source may hold. Each is far above what real sites bring, and is stated in docs/sources.md. */
export const SOURCE_LIMITS = {
  /** One Markdown or HTML file, or one line of JSON Lines. */
  pageBytes: 32 * MB,
  /** One file of a Drupal export, which may hold a whole site. */
  exportBytes: 256 * MB,
  elementDepth: 2000,
  urlLength: 2000,
  titleLength: 2000,
  tagLength: 500,
  tagsPerPage: 1000,
  keywordsPerPage: 1000,
  /** Of `meta`, and of `filters`. */
  namesPerPage: 50,
  nameLength: 64,
  metaLength: 2000,
  valuesPerFilter: 200,
  /** Past these, a breadcrumb is cut. */
  breadcrumbSteps: 3,
  breadcrumbLength: 60,
};
