/** What becomes of one of the Census Bureau's files while it is obtained. */
export type News = { file: string } & (
  | { kind: "progress"; from: string; received: number; total: number | null }
  | { kind: "done"; from: string; size: number; cache: string | null }
  /** A try failed and another follows, or a copy could not be used or kept. */
  | { kind: "trouble"; message: string }
);

const listeners = new Set<(news: News) => void>();

/** Hears of every download until the returned function is called. */
export function watchDownloads(listener: (news: News) => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

export function announce(news: News): void {
  for (const listener of listeners) listener(news);
}
