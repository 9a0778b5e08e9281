import type { Dataset } from "../../engine/model.js";
import { loadTowns } from "../../engine/towns/towns.js";
import type { FigureContext } from "../figure/figure.js";
import type { Box } from "./geography.js";
import { InsetView } from "./inset-view.js";
import { GAP, insetsFor } from "./insets.js";
import { townsIn } from "./overlay.js";
import { remember } from "./remember.js";
import type { Picture } from "./targets.js";

const div = (className: string): HTMLElement => Object.assign(document.createElement("div"), { className });

/** What goes with a map: its insets, beside it or below, and the names of its towns with their credit. */
export class Companions {
  readonly root = div("maps");
  /** The width that the map and its insets share. */
  width = 0;
  private readonly grid = div("insets");
  private readonly credit = Object.assign(div("credit"), { part: "credit" });
  private readonly views: InsetView[] = [];
  private readonly insetsFor = remember(insetsFor);
  private asked: Dataset | null = null;
  private shown: unknown[] = [];

  constructor(
    map: HTMLElement,
    private readonly redraw: () => void,
    private readonly visit: (box: Box) => void,
  ) {
    this.root.append(map, this.grid, this.credit);
    this.grid.style.gap = `${GAP}px`;
  }

  /** Draws the insets of a map of some height, and gives the parts of the plane that they show. */
  show(picture: Picture, context: FigureContext, height: number): Box[] {
    const { dataset } = picture.subject.snapshot;
    // A map that cannot fetch its towns does without their names.
    if (picture.showsTowns && this.asked !== dataset)
      loadTowns((this.asked = dataset)).then(this.redraw, () => {});
    const [first] = townsIn(picture);
    // They stay where the reference plan needs them, so that the page does not jump from one plan to the next.
    const plan = picture.showsInsets && this.width > 0 ? (dataset.reference ?? picture.subject.plan) : null;
    const { windows, side, columns, areBeside } = this.insetsFor(picture.geography, plan, this.width, height);
    const shown = [picture, windows, first, context.t, context.colours];
    if (shown.every((part, i) => part === this.shown[i])) return windows;
    this.shown = shown;

    this.credit.textContent = first ? context.t("map.credit") : "";
    this.root.classList.toggle("beside", areBeside && windows.length > 0);
    this.grid.style.gridTemplateColumns = `repeat(${columns}, auto)`;
    for (const view of this.views.splice(windows.length)) view.remove();
    windows.forEach((box, i) => {
      if (!this.views[i]) this.grid.append((this.views[i] = new InsetView()).root);
      this.views[i].show(picture, box, side, context, () => this.visit(box));
    });
    return windows;
  }

  rest(): void {
    this.shown = [];
    for (const view of this.views) view.rest();
  }
}
