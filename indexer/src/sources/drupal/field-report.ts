/** The index is public, and an export does not say which fields a page shows. So the owner is told which were taken. */
export class FieldReport {
  readonly #read = new Set<string>();
  readonly #withheld = new Set<string>();

  withheld(name: string): void {
    this.#withheld.add(name);
  }

  gaveText(name: string): void {
    this.#read.add(name);
  }

  get notes(): string[] {
    const note = (what: string, names: Set<string>, remedy: string): string[] =>
      names.size > 0 ? [`Drupal fields ${what}: ${[...names].sort().join(', ')}. ${remedy}`] : [];
    return [
      ...note('that gave text', this.#read, 'Anyone can search it, so put private ones in drupal.excludeFields.'),
      ...note('left out for their names', this.#withheld, 'Put any that pages show in drupal.includeFields.'),
    ];
  }
}
