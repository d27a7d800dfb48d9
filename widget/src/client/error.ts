export class ClientError extends Error {
  override name = 'ClientError';
  /** The code that the proxy or the engine gave, else `unavailable` or `timeout`. */
  declare readonly code: string;

  constructor(code: string, message: string) {
    super(message);
    this.code = code;
  }
}
