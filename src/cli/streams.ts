/** What becomes of the report or the progress lines must never cost a run its files. */
export function outliveStreams(failed: (message: string) => void): void {
  process.stderr.on("error", () => {});
  process.stdout.on("error", ({ code }: NodeJS.ErrnoException) => {
    // A reader that has seen enough, such as `head`, is no error.
    if (code === "EPIPE") return;
    const cause = code === "ENOSPC" ? "the disk is full" : `the system answered ${code}`;
    failed(
      `The report cannot be printed: ${cause}. Send it elsewhere. Files named by --out are still written.`,
    );
  });
}
