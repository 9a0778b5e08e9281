/** A report's findings on both networks, in one form. */

import type { NetworkKind } from "../model.js";
import type { SampleReport } from "../results.js";
import type { NetworkFinding, RangeFindings } from "../results/range.js";
import { measuresCities, tooFew } from "./enough.js";

type Report = Omit<SampleReport, "verdict" | "methodsNote"> & RangeFindings;

/** The finding on the study's own network. Null without points or a reference plan to place. */
export function ownFinding(report: Report): NetworkFinding | null {
  const { reference, mean, sd, shareBelow, shareTied, shareInterval, standing, histogram } = report;
  const { network } = report.methods;
  if (!network || !reference || shareBelow === null || shareTied === null || !shareInterval) return null;
  const { withoutFloor, range, splits, places } = report;
  const figures = { cutEdges: reference.cutEdges, mean, sd, shareBelow, shareTied, shareInterval, standing };
  return {
    network,
    ...figures,
    tooFew: tooFew(network, histogram),
    histogram,
    withoutFloor,
    range,
    splits,
    places,
  };
}

export interface BothNetworks extends Record<NetworkKind, NetworkFinding | null> {
  /** The one to tell a reader first: the local one where the paper's mostly measures cities or is not known. */
  leading: NetworkKind;
}

/** The same whichever network the study is on. */
export function bothNetworks(report: Report): BothNetworks {
  const findings = [ownFinding(report), report.otherNetwork];
  const on = (kind: NetworkKind): NetworkFinding | null =>
    findings.find((finding) => finding?.network.kind === kind) ?? null;
  const [paper, local] = [on("paper"), on("local")];
  const localLeads = local && (!paper || (measuresCities(paper.network, paper.mean) && !local.tooFew));
  return { paper, local, leading: localLeads ? "local" : "paper" };
}
