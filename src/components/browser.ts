/** The script for a page: the three main elements now, and the others once the page uses one. */

export * from "../engine/index.js";
export { setStrings } from "./words/strings.js";
export * from "./postal-study/index.js";
export * from "./postal-network/index.js";
export * from "./plan-sampler/index.js";
export * from "./cut-edge-histogram/index.js";

/** Filled in by the build. */
declare const ELEMENT_TAGS: string[];

function loadOnDemand(): void {
  const selector = ELEMENT_TAGS.map((tag) => `${tag}:not(:defined)`).join();
  const look = () => {
    if (!document.querySelector(selector)) return;
    observer.disconnect();
    import("./index.js").catch((error: Error) => {
      const message = `This graphic could not be loaded (${error.message}). Host the whole dist folder together.`;
      for (const element of document.querySelectorAll(selector)) {
        element.textContent = message;
        element.dispatchEvent(
          new CustomEvent("study-error", { bubbles: true, composed: true, detail: { message } }),
        );
      }
    });
  };
  const observer = new MutationObserver(look);
  observer.observe(document, { childList: true, subtree: true });
  look();
}

if (typeof document === "object") loadOnDemand();
