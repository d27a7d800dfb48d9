/** A failure that the user can mend. Its message names the file, the cause and the remedy, and is shown alone. */
export class FreshfindError extends Error {
  override name = 'FreshfindError';
}

/** The command line or config is wrong: exit code 2. */
export class UsageError extends FreshfindError {
  override name = 'UsageError';
}
