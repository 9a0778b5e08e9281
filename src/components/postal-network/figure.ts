import type { Study } from "../../engine/study/study.js";
import type { Drawn, FigureContext } from "../figure/figure.js";
import { mapSvg } from "../map/figure.js";
import { subjectOf } from "../map/subject.js";
import { networkPainter, sceneMaker, usualLayers, type Scene } from "./picture.js";
import { explanation, headline, legend, placesNote } from "./words.js";

/** The map of the network. By default it has the usual layers, and the selected plan or else the reference plan. */
export function networkFigure(
  study: Study,
  context: FigureContext,
  scene: Scene = usualScene(study, context),
): Drawn {
  return {
    svg: mapSvg(networkPainter()(scene, context.colours, context.reader), context),
    title: headline(scene, context),
    description: `${explanation(scene, context)} ${placesNote(study, scene, context)}`.trim(),
    legend: legend(scene, context),
  };
}

function usualScene(study: Study, { reader }: FigureContext): Scene {
  const snapshot = study.snapshot!;
  const subject = subjectOf(snapshot, study.selection.plan ?? snapshot.dataset.reference);
  return sceneMaker()(study, subject, usualLayers(reader));
}
