/** The files that a study can write. `docs/command.md` describes each. */
export const EXPORT_FORMATS = [
  "plan.csv",
  "plan.geojson",
  "plan.parquet",
  "plan.geoparquet",
  "network.geojson",
  "network.csv",
  "network.arrow",
  "network.parquet",
  "network.geoparquet",
  "graph.json",
  "samples.arrow",
  "samples.csv",
  "samples.parquet",
  "sensitivity.csv",
  "range.csv",
  "splits.csv",
  "joins.csv",
  "towns.csv",
  "counties.csv",
  "splits.geojson",
  "study",
] as const;

export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export const LAYERS = ["districts", "network", "points", "units", "splits", "joins"] as const;

export type LayerName = (typeof LAYERS)[number];

/** Past this many samples, an export holds the thinned draws. Four chains of the paper's length fit. */
export const MOST_SAMPLE_ROWS = 4_000_000;
