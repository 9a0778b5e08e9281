import { select, type Selection } from "d3-selection";
import { zoom, zoomIdentity, type D3ZoomEvent, type ZoomTransform } from "d3-zoom";
import { clamp } from "../element/clamp.js";
import { fit, type Box, type View } from "./geography.js";
import { pixelRatio } from "./paint.js";
import type { Frame } from "./sheet.js";

/** Pixels around the whole map, enough for a mark on its edge. */
export const MARGIN = 10;
const CLOSEST = 400;
const GLIDE = 450;

/**
 * Zoom and pan. The wheel and one finger are left to the page, so that an article still scrolls:
 * zooming takes Ctrl or ⌘ with the wheel, or two fingers. Once the reader has zoomed in, one finger pans.
 */
export class Camera {
  /** Null until the map has a size. It is replaced whenever the view changes. */
  frame: Frame | null = null;
  /** Another camera of the same size, which moves with this one. */
  twin: Camera | null = null;
  private box: Box = [0, 0, 1, 1];
  private whole: View = { k: 1, x: 0, y: 0 };
  private transform = zoomIdentity;
  private size: [number, number] = [0, 0];
  /** The box that the camera was last sent to, until the reader moves it. */
  private goal: Box | null = null;
  private glide = 0;
  private readonly surface: Selection<HTMLElement, unknown, null, undefined>;
  private readonly behaviour = zoom<HTMLElement, unknown>().scaleExtent([1, CLOSEST]).clickDistance(4);

  /** @param allows Whether a gesture that would otherwise move the map may do so. */
  constructor(element: HTMLElement, allows: (event: Event) => boolean, changed: () => void) {
    this.behaviour
      .touchable(true)
      .extent(() => [[0, 0], this.size])
      .filter((event: Event) => isDeliberate(event, this.magnification > 1 && !this.goal) && allows(event))
      .wheelDelta(({ deltaY, deltaMode }: WheelEvent) => clamp(-deltaY * (deltaMode ? 0.2 : 0.02), -0.6, 0.6))
      .on("zoom", ({ transform, sourceEvent }: D3ZoomEvent<HTMLElement, unknown>) => {
        if (sourceEvent) this.release();
        const { k, x, y } = (this.transform = transform);
        const [width, height] = this.size;
        const view = { k: k * this.whole.k, x: x + k * this.whole.x, y: y + k * this.whole.y };
        this.frame = { view, width, height, ratio: pixelRatio() };
        changed();
        if (this.twin?.frame && this.twin.transform !== transform) this.twin.jump(transform);
      });
    this.surface = select(element).call(this.behaviour).on("dblclick.zoom", null);
  }

  /** 1 shows the whole map. */
  get magnification(): number {
    return this.transform.k;
  }

  /** Fits the camera to a map and a size. After a change of size alone, it shows the same place. */
  mount(box: Box, width: number, height: number): void {
    const { frame, size } = this;
    const isSame = box === this.box && width === size[0] && height === size[1];
    if (width === 0 || height === 0 || (isSame && frame?.ratio === pixelRatio())) return;
    const shown = box === this.box && this.magnification > 1 ? this.visible() : null;
    this.box = box;
    this.size = [width, height];
    this.whole = fit(box, width, height, MARGIN);
    this.behaviour.translateExtent([[0, 0], this.size]);
    cancelAnimationFrame(this.glide);
    this.jump(this.goal ? this.around(this.goal, 3 * MARGIN) : this.around(shown, 0));
  }

  /** Moves to a box of the plane, or with null to the whole map. */
  goTo(box: Box | null): void {
    this.release();
    this.goal = box;
    if (!this.frame) return;
    const [from, to] = [this.transform, this.around(box, 3 * MARGIN)];
    if (matchMedia("(prefers-reduced-motion: reduce)").matches) return this.jump(to);
    const began = performance.now();
    const advance = (): void => {
      const time = Math.min(1, (performance.now() - began) / GLIDE);
      const eased = time * time * (3 - 2 * time);
      const mix = (key: keyof View): number => from[key] * (1 - eased) + to[key] * eased;
      this.jump(zoomIdentity.translate(mix("x"), mix("y")).scale(mix("k")));
      if (time < 1) this.glide = requestAnimationFrame(advance);
    };
    advance();
  }

  zoomBy(factor: number, about?: [number, number]): void {
    this.release();
    this.behaviour.scaleBy(this.surface, factor, about);
  }

  /** Moves the map by so many pixels. */
  panBy(dx: number, dy: number): void {
    this.release();
    this.behaviour.translateBy(this.surface, dx / this.transform.k, dy / this.transform.k);
  }

  /** Pans just far enough to bring a place of the screen well inside the frame. */
  reveal([x, y]: [number, number]): void {
    const [width, height] = this.size;
    const dx = clamp(x, width / 5, width * 0.8) - x;
    const dy = clamp(y, height / 5, height * 0.8) - y;
    if (this.magnification > 1 && (dx || dy)) this.panBy(dx, dy);
  }

  private release(): void {
    cancelAnimationFrame(this.glide);
    this.goal = null;
  }

  /** The part of the plane that is in sight. */
  visible(): Box {
    const { view, width, height } = this.frame!;
    return [-view.x / view.k, -view.y / view.k, (width - view.x) / view.k, (height - view.y) / view.k];
  }

  private around(box: Box | null, margin: number): ZoomTransform {
    if (!box) return zoomIdentity;
    const { whole, size } = this;
    const k = clamp(fit(box, ...size, margin).k / whole.k, 1, CLOSEST);
    const x = size[0] / 2 - k * (whole.x + (whole.k * (box[0] + box[2])) / 2);
    const y = size[1] / 2 - k * (whole.y + (whole.k * (box[1] + box[3])) / 2);
    return zoomIdentity.translate(clamp(x, size[0] * (1 - k), 0), clamp(y, size[1] * (1 - k), 0)).scale(k);
  }

  private jump(transform: ZoomTransform): void {
    this.behaviour.transform(this.surface, transform);
  }
}

function isDeliberate(event: Event, isZoomed: boolean): boolean {
  if (event.type === "wheel") return (event as WheelEvent).ctrlKey || (event as WheelEvent).metaKey;
  if (event.type === "touchstart") return isZoomed || (event as TouchEvent).touches.length > 1;
  return (event as MouseEvent).button < 2;
}
