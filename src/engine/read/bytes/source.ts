/** A file. Data that was given as objects is held as JSON, which crosses to a worker faster than they do. */
export interface Source {
  /** The file's name without its folder, or a description of the data. */
  name: string;
  bytes: Uint8Array;
  /** What the data was before it became JSON, where the JSON does not show it. */
  format?: string;
}

export const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** Whether the bytes hold `text`, a byte to a character, at `at`. */
export const startsWith = (bytes: Uint8Array, text: string, at = 0): boolean =>
  [...text].every((character, i) => bytes[at + i] === character.charCodeAt(0));

export function joinBytes(chunks: Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0));
  chunks.reduce((at, chunk) => (joined.set(chunk, at), at + chunk.length), 0);
  return joined;
}
