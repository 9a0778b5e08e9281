/** Runs one call at a time. Of the values that arrive meanwhile, only the last is taken up. */
export function latest<T>(work: (value: T) => Promise<void>): (value: T) => Promise<void> {
  let next: { value: T } | null = null;
  let running: Promise<void> | null = null;
  const drain = async () => {
    try {
      while (next) {
        const { value } = next;
        next = null;
        await work(value);
      }
    } finally {
      running = null;
    }
  };
  return (value) => {
    next = { value };
    return (running ??= drain());
  };
}
