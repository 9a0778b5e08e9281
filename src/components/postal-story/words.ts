/** The story's own sentences. They need no page, so a baked story has them before any script runs. */
import { measuresCities } from "../../engine/range/enough.js";
import { bothNetworks } from "../../engine/range/findings.js";
import type { NetworkFinding, WithoutFloor } from "../../engine/results.js";
import type { Study } from "../../engine/study/study.js";
import { writeRange } from "../chart/firmness.js";
import { shareFor } from "../chart/scores.js";
import { plainVerdict, type PlainVerdict } from "../plan-verdict/plain.js";
import { noteOf, verdictParagraph } from "../plan-verdict/words.js";
import { namesOf } from "../words/editorial.js";
import { fitWords } from "../words/fit.js";
import { sourceLine } from "../words/source-line.js";
import type { Wording } from "../words/wording.js";
import "./strings.js";

/** The finding on one network. */
export interface NetworkWords {
  name: string;
  leads: boolean;
  answer: string;
  count: string;
  /** The range and the firmness, or nothing where there is no range. */
  range: string;
}

export interface StoryWords extends PlainVerdict {
  /** The editor's heading, which stands above the headline. */
  heading: string | null;
  /** What a split is, and what the plan is compared with. */
  intro: string;
  /** Both networks, the leading one first, or none where only one is known. */
  networks: NetworkWords[];
  /** Which of them leads, and why. */
  leading: string;
  /** What the finding rests on and does not show. */
  limits: string[];
  /** The note on the method: in plain words, and for specialists. */
  method: string[];
  technical: string[];
  source: string;
}

function networkWords(finding: NetworkFinding, leads: boolean, wording: Wording): NetworkWords {
  const { t, format } = wording;
  const { network, standing, cutEdges, shareBelow, range } = finding;
  const counts = { cuts: cutEdges, links: network.edges, share: shareFor(wording, shareBelow) };
  return {
    name: t(`story.network.${network.kind}`, { distance: format.distance(network.epsilon) }),
    leads,
    answer: t(`story.answer.${standing ?? "none"}`),
    count: t(standing ? "story.count" : "story.countOnly", counts),
    range:
      standing && range?.variants.length
        ? t(range.firm ? "story.firm" : "story.notFirm", { range: writeRange(wording, range.shareBelow) })
        : "",
  };
}

function bothInWords(study: Study, wording: Wording): Pick<StoryWords, "networks" | "leading"> {
  const report = study.results.sample;
  const { paper, local } = report?.converged ? bothNetworks(report) : { paper: null, local: null };
  if (!paper || !local) return { networks: [], leading: "" };
  const isLocal = study.results.network!.kind === "local";
  const why = !isLocal ? "paper" : measuresCities(paper.network, paper.mean) ? "cities" : "local";
  return {
    networks: (isLocal ? [local, paper] : [paper, local]).map((one, i) =>
      networkWords(one, i === 0, wording),
    ),
    leading: wording.t(`story.why.${why}`, {
      share: wording.format.percent(paper.mean / paper.network.edges),
    }),
  };
}

function floorWords({ standing, shareBelow }: WithoutFloor, wording: Wording): string {
  return standing
    ? wording.t("story.floor", { share: shareFor(wording, shareBelow!) })
    : wording.t("story.floorUnknown");
}

/** The network that the study is on leads: see `turnToLeading`. */
export function storyWords(study: Study, wording: Wording): StoryWords {
  const { t, format, editorial } = wording;
  const { sample } = study.results;
  const report = sample?.stopped ? sample : null;
  const plan = study.snapshot!.dataset.reference;
  return {
    ...plainVerdict(study, wording),
    ...bothInWords(study, wording),
    heading: editorial.heading ?? study.settings.heading,
    intro: t("story.intro", { points: namesOf(study, wording).points }),
    limits: [
      ...(report?.standing && report.withoutFloor ? [floorWords(report.withoutFloor, wording)] : []),
      t("story.limits"),
      ...(plan?.enacted ? [t("story.year", { year: String(plan.enacted.year) })] : []),
    ],
    method: report
      ? [
          t(report.methods.compactnessFloor ? "story.rulesWithFloor" : "story.rules", {
            districts: report.methods.districts,
            tolerance: format.setting(report.methods.tolerance),
          }),
          ...(plan?.fit?.splitUnits ? [t("story.fitted")] : []),
          t("story.unusual"),
        ]
      : [],
    technical: report
      ? [
          verdictParagraph(report, wording),
          ...(report.reference?.fit ? [fitWords(report.reference, wording)] : []),
          noteOf(study, report, wording),
        ]
      : [],
    source: sourceLine(study, wording),
  };
}
