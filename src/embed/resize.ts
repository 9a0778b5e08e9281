/** For the page around a baked frame: it gives the frame the height that the frame reports. */

// It is loaded as a classic script, which needs no CORS header, so it declares nothing.
{
  const folder = new URL(".", (document.currentScript as HTMLScriptElement).src).href;
  const frames = (): HTMLIFrameElement[] =>
    Array.from(document.querySelectorAll("iframe")).filter(({ src }) => src.startsWith(folder));

  addEventListener("message", ({ source, data }) => {
    const frame = frames().find(({ contentWindow }) => contentWindow === source);
    if (frame && data?.type === "embed-size" && data.height > 0)
      frame.style.height = `${Number(data.height)}px`;
  });
  // A frame may have reported before this script ran.
  for (const frame of frames()) frame.contentWindow?.postMessage({ type: "embed-size-wanted" }, "*");
}
