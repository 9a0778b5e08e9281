import type { ReactiveController, ReactiveElement } from "lit";
import { ancestors } from "../connection/ancestors.js";
import { DARK, LIGHT, mapColours, type Colours } from "./colours.js";
import { layered, type Editorial } from "../words/editorial.js";
import { validLocale } from "../words/format.js";
import { stringWatchers } from "../words/strings.js";
import { wordingFor } from "../words/wording.js";

let pixel: CanvasRenderingContext2D | null | undefined;

/** Red, green and blue to 255 and alpha to 1, of a computed colour. */
function channels(colour: string): number[] {
  if (colour.startsWith("rgb")) return [...colour.match(/[\d.]+/g)!.map(Number), 1].slice(0, 4);
  // Only painting converts the newer colour spaces, such as oklch().
  pixel ??= document.createElement("canvas").getContext("2d", { willReadFrequently: true });
  if (!pixel) return [0, 0, 0, 1];
  pixel.clearRect(0, 0, 1, 1);
  pixel.fillStyle = colour;
  pixel.fillRect(0, 0, 1, 1);
  const [r, g, b, a] = pixel.getImageData(0, 0, 1, 1).data;
  return [r, g, b, a / 255];
}

function isLight(colour: string): boolean {
  const [r, g, b] = channels(colour);
  return 0.299 * r + 0.587 * g + 0.114 * b > 140;
}

/** What an element takes from the page around it: width, language, light or dark, and colours. */
export class Appearance implements ReactiveController {
  width = 640;
  wording = wordingFor("en", layered([]));
  colours: Colours = LIGHT;

  /** It inherits the page's text colour, and its transition tells when that changes, whatever the cause. */
  private probe?: HTMLElement;
  private frame = 0;
  private stop?: () => void;

  constructor(private readonly host: ReactiveElement) {
    host.addController(this);
  }

  hostConnected(): void {
    const { host, readSoon } = this;
    const view = host.ownerDocument.defaultView ?? window;
    if (!this.probe) {
      this.probe = host.renderRoot.appendChild(host.ownerDocument.createElement("span"));
      this.probe.className = "postal-probe";
      this.probe.append(host.ownerDocument.createElement("span"));
      this.probe.addEventListener("transitionend", readSoon);
    }
    const size = new view.ResizeObserver(([{ contentRect }]) => {
      const width = Math.floor(contentRect.width);
      if (width === this.width || width === 0) return;
      // Drawing inside the observer's callback would resize what it observes.
      view.requestAnimationFrame(() => host.requestUpdate());
      this.width = width;
    });
    size.observe(host);
    const attributes = new view.MutationObserver((records) => {
      if (records.some(({ attributeName }) => attributeName !== "state" && attributeName !== "data-scheme"))
        readSoon();
    });
    for (const ancestor of ancestors(host)) attributes.observe(ancestor, { attributes: true });
    const scheme = view.matchMedia("(prefers-color-scheme: dark)");
    scheme.addEventListener("change", readSoon);
    stringWatchers.add(this.translate);
    this.stop = () => {
      size.disconnect();
      attributes.disconnect();
      scheme.removeEventListener("change", readSoon);
      stringWatchers.delete(this.translate);
    };
    this.read();
  }

  hostDisconnected(): void {
    this.stop?.();
  }

  /** Takes up the editor's settings, and tells whether they have changed. */
  follow(editorial: Editorial): boolean {
    if (JSON.stringify(editorial) === JSON.stringify(this.wording.editorial)) return false;
    this.wording = wordingFor(this.wording.locale, editorial);
    return true;
  }

  /** A new `t`, so that whatever was drawn with the old one is seen to be out of date. */
  private readonly translate = (locale = this.wording.locale): void => {
    this.wording = wordingFor(locale, this.wording.editorial);
    this.host.requestUpdate();
  };

  private readonly readSoon = (): void => {
    this.frame ||= requestAnimationFrame(() => {
      this.frame = 0;
      if (this.host.isConnected) this.read();
    });
  };

  private read(): void {
    const around = ancestors(this.host);
    const locale = validLocale(around.find((element) => element.hasAttribute("lang"))?.getAttribute("lang"));
    if (locale !== this.wording.locale) this.translate(locale);
    const colours = this.readColours(around);
    if (JSON.stringify(colours) === JSON.stringify(this.colours)) return;
    this.colours = colours;
    this.host.requestUpdate();
  }

  private readColours(around: Element[]): Colours {
    const { host } = this;
    const style = getComputedStyle(host);
    if (!style.color) return this.colours;
    const theme = host.getAttribute("theme");
    const forced = theme === "light" || theme === "dark";
    // Light text means a dark page. Halos and fields take the page's own background where it agrees.
    const sample = this.probe!.firstElementChild as HTMLElement;
    sample.style.color = "Canvas";
    const page = forced
      ? undefined
      : [
          ...around.map((element) => getComputedStyle(element).backgroundColor),
          getComputedStyle(sample).color,
        ].find((colour) => colour && channels(colour)[3] > 0.9);
    const dark = forced ? theme === "dark" : isLight(style.color);
    host.dataset.scheme = dark ? "dark" : "light";
    const backdrop = page && isLight(page) !== dark ? page : "";
    if (host.style.getPropertyValue("--_page") !== backdrop) host.style.setProperty("--_page", backdrop);

    return mapColours(dark ? DARK : LIGHT, (name, fallback) => {
      const given = style.getPropertyValue(`--_${name}`).trim();
      if (!given || /^#[\da-f]{6}$/i.test(given)) return given || fallback;
      sample.style.color = fallback;
      sample.style.color = given;
      const [r, g, b, a] = channels(getComputedStyle(sample).color);
      return a < 1 ? `rgba(${r}, ${g}, ${b}, ${a})` : `rgb(${r}, ${g}, ${b})`;
    });
  }
}
