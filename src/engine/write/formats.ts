/** The files that a study can write. `docs/outputs.md` describes each. */
export type ExportFormat =
  "plan.csv" | "plan.geojson" | "network.geojson" | "graph.json" | "samples.arrow" | "samples.csv" | "study";
