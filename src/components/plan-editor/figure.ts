import { InputError } from "../../engine/errors.js";
import type { Study } from "../../engine/study/study.js";
import type { Drawn, FigureContext } from "../figure/figure.js";
import { mapSvg } from "../map/figure.js";
import { subjectOf } from "../map/subject.js";
import type { Picture } from "../map/targets.js";
import { editorPainter } from "./picture.js";
import { comparison, firstReasons, headline } from "./standing.js";

/** A draft with its cuts and whether it is admissible. By default, the edited plan or else the reference plan. */
export function editorFigure(
  study: Study,
  context: FigureContext,
  picture: Picture = defaultPicture(study, context),
  showsLinks = true,
): Drawn {
  const { t, colours } = context;
  const { subject } = picture;
  const { score, web } = subject;
  const isThinned = showsLinks && web.drawn !== web.rows;
  const standing = score
    ? [
        `${t(score.admissible ? "editor.admissible" : "editor.notAdmissible")}.`,
        ...firstReasons(score, context),
      ]
    : [];
  return {
    svg: mapSvg(picture, context),
    title: headline(subject, context),
    description: [comparison(subject, context), ...standing, ...(isThinned ? [t("map.thinned")] : [])]
      .join(" ")
      .trim(),
    legend: !showsLinks
      ? []
      : [
          {
            label: t(subject.snapshot.edges ? "editor.legendCut" : "editor.legendParted"),
            colour: colours.cut,
            mark: "line",
          },
        ],
  };
}

function defaultPicture({ snapshot, selection }: Study, { colours }: FigureContext): Picture {
  const subject = subjectOf(snapshot!, selection.edited ?? snapshot!.dataset.reference);
  if (subject.plan && subject.geography) return editorPainter()(subject, colours);
  throw new InputError(
    "There is no plan on a map to draw.",
    "Give units with coordinates, and a plan with --plan.",
  );
}
