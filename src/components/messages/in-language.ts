import { until } from "lit/directives/until.js";

let toSpanish: ((message: string, locale: string) => string) | undefined;
let loading: Promise<unknown> | undefined;

/**
 * Renders one of the engine's messages in the page's language. `show` is given the text and the language that it is in.
 * The Spanish is fetched for the first message that needs it. Until it comes, and if it never does, the English stands.
 */
export function inLanguage(
  message: string,
  locale: string,
  show: (text: string, lang: string) => unknown,
): unknown {
  if (!/^es\b/i.test(locale)) return show(message, "en");
  const render = () => {
    const text = toSpanish?.(message, locale) ?? message;
    return show(text, text === message ? "en" : "es");
  };
  if (toSpanish) return render();
  loading ??= import("./spanish.js").then(
    (module) => (toSpanish = module.toSpanish),
    () => (loading = undefined),
  );
  return until(loading.then(render), render());
}
