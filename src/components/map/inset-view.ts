import type { FigureContext } from "../figure/figure.js";
import { fit, type Box } from "./geography.js";
import { CAPTION, insetName } from "./insets.js";
import { stack } from "./links.js";
import type { Layer } from "./marks.js";
import { lettering, townsIn } from "./overlay.js";
import { pixelRatio } from "./paint.js";
import { remember } from "./remember.js";
import { Sheet, type Frame } from "./sheet.js";
import { svgElement } from "./svg.js";
import type { Picture } from "./targets.js";

/** A still part of a map on one canvas. A button over it takes the map itself there. */
export class InsetView {
  readonly root = Object.assign(document.createElement("div"), { className: "inset", part: "inset" });
  private readonly button = document.createElement("button");
  private readonly caption = document.createElement("b");
  private readonly pane = Object.assign(document.createElement("span"), { className: "pane" });
  private readonly sheet = new Sheet(this.pane);
  private readonly overlay = svgElement(document, "svg", { class: "overlay", "aria-hidden": "true" });
  private readonly layerOf = remember((...layers: Layer[]) => stack(...layers));
  private readonly frameOf = remember((box: Box, side: number, ratio: number): Frame => ({
    view: fit(box, side, side, 0),
    width: side,
    height: side,
    ratio,
  }));

  constructor() {
    this.caption.style.height = `${CAPTION}px`;
    this.pane.append(this.overlay);
    this.root.append(this.caption, this.pane, this.button);
  }

  show(picture: Picture, box: Box, side: number, context: FigureContext, visit: () => void): void {
    const name = insetName(box, townsIn(picture)) || context.t("map.inset");
    const frame = this.frameOf(box, side, pixelRatio());
    this.caption.textContent = name;
    this.button.title = this.button.ariaLabel = context.t("map.visit", { name });
    this.root.style.width = `${side}px`;
    this.button.onclick = visit;
    this.sheet.show(this.layerOf(...picture.layers), frame);
    this.overlay.replaceChildren(...lettering(picture, frame, context).elements());
  }

  rest(): void {
    this.sheet.rest();
  }

  remove(): void {
    this.sheet.remove();
    this.root.remove();
  }
}
