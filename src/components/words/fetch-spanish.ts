/** Null, as Spanish is built in. In the script for a page, the build moves it to a file that this fetches. */
export const fetchSpanish = null as (() => Promise<{ default: Record<string, string> }>) | null;
