/** Sizes past which input is refused at once, before it can exhaust memory. */
export const LIMITS = {
  /** Bytes of one file as given. */
  bytes: 500_000_000,
  /** Bytes of one archive once unzipped. */
  unzippedBytes: 1_000_000_000,
  /** Files in one archive. */
  archiveFiles: 10_000,
  /** Rows of one table. Block assignment files, the longest that people bring, stay well below. */
  rows: 2_000_000,
  cells: 50_000_000,
  columns: 50_000,
  /** Characters of one cell. A state's outline as WKT fits. */
  cellLength: 10_000_000,
  /** Corners that a topology unfolds to. A GeoJSON file of the largest size has fewer. */
  positions: 30_000_000,
  units: 100_000,
  points: 250_000,
  /** Edges of the network. */
  edges: 5_000_000,
  /** Neighbours of one unit. The random walks take 12 bits to choose among them. */
  neighbours: 4_095,
  districts: 1_000,
  chains: 64,
} as const;
