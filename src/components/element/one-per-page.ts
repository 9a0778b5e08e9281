const KEY = Symbol.for("traveling-mailman.page.1");

/** State that every copy of the script on a page shares, so that their elements act as one set. */
export function onePerPage<T>(name: string, initial: T): T {
  const page = ((globalThis as Record<symbol, Record<string, unknown>>)[KEY] ??= {});
  return (page[name] ??= initial) as T;
}
