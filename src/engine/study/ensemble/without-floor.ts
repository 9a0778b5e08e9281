import type { Chain } from "../../ensemble/chain.js";
import { refusedByFloor } from "../../ensemble/pooled.js";
import type { SampleReport, WithoutFloor } from "../../results.js";
import { Analysis } from "../analysis/analysis.js";

/** It is a caution beside the verdict, and so is known less closely. */
const PRECISION = 0.03;

/**
 * Where the compactness floor turned away most proposals, it shapes the ensemble, and the reader should know the
 * share without it.
 * @param sample Samples a second ensemble.
 */
export async function shareWithoutFloor(
  { settings, stages }: Analysis,
  chains: readonly Chain[],
  own: SampleReport,
  sample: (variant: Analysis) => Promise<SampleReport>,
): Promise<WithoutFloor | null> {
  const refused = refusedByFloor(chains) ?? 0;
  if (refused <= 0.5 || own.shareBelow === null || own.tooFew) return null;
  const precision = Math.max(settings.precision ?? 0, PRECISION);
  const variant = new Analysis(
    { ...settings, compactnessSlack: 1, compactnessFloor: null, precision },
    stages,
  );
  const { mean, shareBelow, shareInterval, standing, converged } = await sample(variant);
  return { refused, mean, shareBelow, shareInterval, standing, converged };
}
