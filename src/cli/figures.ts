/** The elements' figures, drawn with no browser. It is slow to load, so it is imported only when it is needed. */

import { parseHTML } from "linkedom";
import { lightContext, standalone, type Figure } from "../components/figure/figure.js";
import { histogramFigure } from "../components/cut-edge-histogram/figure.js";
import { ensembleFigure } from "../components/ensemble-map/figure.js";
import { barcodeFigure, diagramFigure } from "../components/persistence-barcode/figure.js";
import { traceFigure, tradeOffFigure } from "../components/plan-sampler/figure.js";
import { sensitivityFigure } from "../components/plan-sensitivity/figure.js";
import { verdictFigure } from "../components/plan-verdict/figure.js";
import { networkFigure } from "../components/postal-network/figure.js";
import { placesFigure } from "../components/split-places/figure.js";
import { rangeFigure } from "../components/verdict-range/figure.js";
import type { Study } from "../engine/study/study.js";
import type { FigureChoice, FigureName } from "./figure-names.js";

const FIGURES: Record<FigureName, Figure> = {
  network: networkFigure,
  barcode: barcodeFigure,
  diagram: diagramFigure,
  histogram: histogramFigure,
  trace: traceFigure,
  verdict: verdictFigure,
  range: rangeFigure,
  places: placesFigure,
  "ensemble-map": ensembleFigure,
  "trade-off": tradeOffFigure,
  sensitivity: sensitivityFigure,
};

/** A finished SVG file, and the words that stand for it. Maps show the study's selected plan. */
export function drawFigure(
  study: Study,
  { name, score }: FigureChoice,
  { lang, width, settings = study.settings }: { lang?: string; width?: number; settings?: object },
): { svg: string; alt: string } {
  const context = lightContext(parseHTML("<html><body></body></html>").document, width, lang, settings);
  const drawn = score ? histogramFigure(study, context, { score }) : FIGURES[name](study, context);
  return {
    svg: standalone(() => drawn, study, context),
    alt: `${drawn.title.replace(/\.$/, "")}. ${drawn.description}`.trim(),
  };
}
