import type { Study } from "../../engine/study/study.js";
import type { Drawn, FigureContext } from "../figure/figure.js";
import { mapSvg } from "../map/figure.js";
import { subjectOf, type Subject } from "../map/subject.js";
import { LAYERS, networkPainter, type Layers } from "./picture.js";
import { explanation, headline, legend } from "./words.js";

/** The map of the network. By default it has every layer, and the selected plan or else the reference plan. */
export function networkFigure(
  { snapshot, selection }: Study,
  context: FigureContext,
  subject: Subject = subjectOf(snapshot!, selection.plan ?? snapshot!.dataset.reference),
  layers: Layers = new Set(LAYERS),
): Drawn {
  return {
    svg: mapSvg(networkPainter()(subject, layers, context.colours), context),
    title: headline(subject, layers, context),
    description: explanation(subject, layers, context),
    legend: legend(subject, layers, context),
  };
}
