/** Stores a data file, gzipped, under a name made from these bytes, and gives that name. */
export type PutFile = (bytes: Uint8Array) => Promise<string>;

const encoder = new TextEncoder();

export const encodeText = (text: string): Uint8Array => encoder.encode(text);
