/** Tells the page around the frame how tall the content is, in the messages that pym.js and AMP read. */
export function reportHeight(content: Element, pymId: string | null): void {
  if (parent === window) return;
  const report = () => {
    const height = Math.ceil(content.getBoundingClientRect().height);
    // A height is no secret, and the host may be any origin.
    parent.postMessage({ sentinel: "amp", type: "embed-size", height }, "*");
    if (pymId) parent.postMessage(["pym", pymId, "height", height].join("xPYMx"), "*");
  };
  new ResizeObserver(report).observe(content);
  // Browsers hold back the observer in a frame that is off screen, which is just when to make room.
  addEventListener("load", report);
  // Pym's parent sends its width once it is listening, and expects the height in reply. So does `resize.js`.
  addEventListener("message", ({ source, data }) => {
    const isPym = typeof data === "string" && data.startsWith(`pymxPYMx${pymId}xPYMxwidth`);
    if (source === parent && (isPym || data?.type === "embed-size-wanted")) report();
  });
}
