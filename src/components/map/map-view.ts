import { render, type ReactiveController, type ReactiveControllerHost } from "lit";
import type { FigureContext } from "../figure/figure.js";
import { Camera } from "./camera.js";
import { renderChrome } from "./chrome.js";
import { Companions } from "./companions.js";
import { Cursor, onScreen, type Stage } from "./cursor.js";
import type { Box } from "./geography.js";
import type { Placed } from "./lettering.js";
import { lettering } from "./overlay.js";
import { unitAt } from "./pick.js";
import type { Region } from "./region.js";
import { Sheet } from "./sheet.js";
import { markElements, patch, svgElement } from "./svg.js";
import { highlight, regionMarks, targetAt, type Target } from "./targets.js";

export interface MapOptions extends Stage {
  context: FigureContext;
  /** The map's accessible name. */
  label: string;
  /** What the keys do, where the host adds its own. */
  keys?: string;
  /** A title, and then a fact on each line. */
  describe(target: Target): string[];
  /** The part of the plane to move to, whenever it is replaced. */
  region?: Region | null;
  /** A map of the same size that zooms and pans with this one. */
  twin?: MapView;
  /** True where a plain drag belongs to the host, so that panning takes Shift. */
  yieldsDrag?: boolean;
}

interface Parts {
  root: HTMLElement;
  surface: HTMLElement;
  /** The highlights, and over them the labels. */
  overlays: SVGElement[];
  camera: Camera;
  companions: Companions;
}

let maps = 0;

/** A map that zooms, pans and tells what is under the pointer. It redraws itself without its host. */
export class MapView implements ReactiveController {
  private parts: Parts | null = null;
  private options!: MapOptions;
  private observer: ResizeObserver | null = null;
  private size = { width: 0, height: 0 };
  private readonly sheets: Sheet[] = [];
  private labels: Placed[] = [];
  /** All that the labels on the page were made from. */
  private lettered = "";
  private windows: Box[] = [];
  private readonly keysId = `map-keys-${++maps}`;
  private readonly cursor = new Cursor(() => this.schedule());
  private request = 0;

  constructor(host: ReactiveControllerHost) {
    host.addController(this);
  }

  hostConnected(): void {
    if (this.parts)
      for (const box of [this.parts.surface, this.parts.companions.root]) this.observer!.observe(box);
  }

  hostDisconnected(): void {
    this.observer?.disconnect();
    for (const sheet of this.sheets) sheet.rest();
    this.parts?.companions.rest();
  }

  /** Draws a picture, and gives the node to put in the host's template. */
  show(options: MapOptions): HTMLElement {
    const before: MapOptions | undefined = this.options;
    this.options = options;
    if (!this.parts) {
      this.parts = this.create();
      this.hostConnected();
    }
    const { companions, surface, camera } = this.parts;
    const { subject, geography } = options.picture;
    if (before?.picture.geography !== geography) this.cursor.unit = -1;
    const isGone =
      before?.picture.subject.web !== subject.web || this.cursor.pointed?.target.kind === "district";
    if (isGone && before?.picture.subject !== subject) this.cursor.pointed = null;
    surface.setAttribute("aria-label", options.label);
    surface.setAttribute("aria-roledescription", options.context.t("map.role"));
    if ((before?.region ?? null) !== (options.region ?? null)) {
      this.cursor.unit = -1;
      camera.goTo(options.region?.box ?? null);
    }
    companions.root.style.setProperty("--_shape", String(geography.box[3] / geography.box[2]));
    companions.root.classList.toggle("shaped", options.context.reader && !options.isStill);
    this.draw();
    return companions.root;
  }

  get isOnPage(): boolean {
    return !!this.parts?.root.isConnected;
  }

  /** Scrolls the page to the map. */
  reveal(): void {
    this.parts!.root.scrollIntoView({ block: "nearest" });
  }

  /** Where a pointer is on the plane, and the scale there. Null unless it is a pointer on the map. */
  locate(event: MouseEvent): { x: number; y: number; k: number } | null {
    const view = this.parts?.camera.frame?.view;
    if (!view || event.target !== this.parts!.surface) return null;
    const [x, y] = this.position(event);
    return { x: (x - view.x) / view.k, y: (y - view.y) / view.k, k: view.k };
  }

  private create(): Parts {
    const root = Object.assign(document.createElement("div"), { className: "map", part: "map" });
    const surface = Object.assign(document.createElement("div"), { className: "surface", tabIndex: 0 });
    surface.setAttribute("role", "application");
    surface.setAttribute("aria-describedby", this.keysId);
    const overlays = [0, 1].map(() =>
      svgElement(document, "svg", { class: "overlay", "aria-hidden": "true" }),
    );
    root.append(surface, ...overlays);

    const allows = (event: Event): boolean => {
      const { type, shiftKey, button } = event as MouseEvent;
      const isPlainDrag =
        type === "mousedown" ? !shiftKey && !button : (event as TouchEvent).touches?.length === 1;
      return !this.options.isStill && !(this.options.yieldsDrag && isPlainDrag);
    };
    const camera = new Camera(surface, allows, () =>
      this.cursor.pointed?.at ? this.cursor.point(null) : this.schedule(),
    );
    surface.addEventListener("pointermove", (event) => {
      if (event.pointerType !== "touch")
        this.cursor.point(event.buttons ? null : this.find(event), this.position(event));
    });
    surface.addEventListener(
      "pointerleave",
      (event) => event.pointerType !== "touch" && this.cursor.point(null),
    );
    surface.addEventListener("blur", () => this.cursor.point(null));
    surface.addEventListener("click", (event) => {
      const [target, place] = [this.find(event), this.locate(event)];
      const unit = place ? unitAt(this.options.picture.geography, place.x, place.y) : -1;
      if (unit >= 0) this.cursor.unit = unit;
      this.cursor.point(target, this.position(event));
      this.options.choose(target, unit, false);
    });
    surface.addEventListener("dblclick", (event) => {
      if (!this.options.isStill && !this.options.yieldsDrag) camera.zoomBy(2, this.position(event));
    });
    surface.addEventListener("keydown", (event) => {
      if (!event.ctrlKey && !event.metaKey && !event.altKey && this.cursor.press(event, camera, this.options))
        event.preventDefault();
    });
    const companions = new Companions(
      root,
      () => this.schedule(),
      (box) => {
        camera.goTo(box);
        this.reveal();
      },
    );
    this.observer = new ResizeObserver((entries) => {
      for (const { target, contentRect } of entries) {
        if (target === surface) this.size = contentRect;
        else companions.width = contentRect.width;
      }
      this.draw(false);
    });
    return { root, surface, overlays, camera, companions };
  }

  private position({ clientX, clientY }: MouseEvent): [number, number] {
    // The host page may have scaled the map.
    const { left, top, width } = this.parts!.surface.getBoundingClientRect();
    const scale = this.size.width / width;
    return [(clientX - left) * scale, (clientY - top) * scale];
  }

  private find(event: MouseEvent): Target | null {
    const view = this.parts!.camera.frame?.view;
    const reach = (event as PointerEvent).pointerType === "touch" ? 12 : 6;
    const labels = this.options.yieldsDrag ? [] : this.labels;
    return view ? targetAt(this.options.picture, labels, view, this.position(event), reach) : null;
  }

  private schedule(): void {
    this.request ||= requestAnimationFrame(() => this.draw());
  }

  /** @param mayResize False within the observer's callback, where insets would resize what it observes. */
  private draw(mayResize = true): void {
    const { root, surface, overlays, camera, companions } = this.parts!;
    const { picture, context, selected, region, describe, keys, isStill } = this.options;
    const { colours, t } = context;
    camera.twin = this.options.twin?.parts?.camera ?? null;
    camera.mount(picture.geography.box, this.size.width, this.size.height);
    cancelAnimationFrame(this.request);
    this.request = 0;
    if (mayResize) this.windows = companions.show(picture, context, this.size.height);
    else this.schedule();
    const { frame } = camera;
    if (frame) {
      const { view, width, height } = frame;
      for (const sheet of this.sheets.splice(picture.layers.length)) sheet.remove();
      // A new map gains a layer in each frame, since painting them all at once would be a long task.
      if (this.sheets.length < picture.layers.length) this.sheets.push(new Sheet(surface));
      if (this.sheets.length < picture.layers.length) this.schedule();
      this.sheets.forEach((sheet, i) => sheet.show(picture.layers[i], frame));
      const marks = [
        ...selected.flatMap((target) => highlight(picture, target, colours, 2)),
        ...(region ? regionMarks(picture, region, colours) : []),
        ...(this.cursor.pointed ? highlight(picture, this.cursor.pointed.target, colours, 1.5) : []),
      ];
      const isWhole = camera.magnification <= 1;
      const { placed, elements } = lettering(picture, frame, context, {
        labels: region?.labels,
        windows: isWhole ? this.windows : [],
        reserved: isStill ? [] : [[width - 34, 0, width, isWhole ? 34 : 96]],
      });
      this.labels = placed;
      patch(overlays[0], markElements(document, marks, view, [0, 0, width, height]));
      const lettered = JSON.stringify([placed, view, isWhole && this.windows, colours]);
      if (lettered !== this.lettered) patch(overlays[1], elements());
      this.lettered = lettered;
    }
    root.classList.toggle("zoomed", camera.magnification > 1);
    const details = this.cursor.pointed ? describe(this.cursor.pointed.target) : [];
    render(renderChrome(camera, { id: this.keysId, keys: keys ?? t("map.keys"), details, isStill }, t), root);
    this.placeDetails();
  }

  /** Sets the details beside their target, on the side with more room. */
  private placeDetails(): void {
    const details = this.parts!.root.querySelector<HTMLElement>(".details");
    if (!details || !this.cursor.pointed) return;
    const [x, y] =
      this.cursor.pointed.at ??
      onScreen(this.parts!.camera, this.options.picture, this.cursor.pointed.target);
    // Percentages stand for its own size, since measuring that would lay out the page at each stroke.
    const left = `clamp(0px, ${Math.round(x)}px - 50%, ${this.size.width}px - 100%)`;
    const above = `(${Math.round(y) - 24}px - 100%)`;
    const belowIfNoRoom = `min(${Math.round(y) + 28}px, -1000 * ${above})`;
    const top = `clamp(0px, max(${above}, ${belowIfNoRoom}), ${this.size.height}px - 100%)`;
    details.style.transform = `translate(${left}, ${top})`;
  }
}
