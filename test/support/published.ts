/** The independently computed scores of the four plans in the reference data's counties.geojson. */
// prettier-ignore
export const IOWA_PLANS = [
  { plan: "official", populations: [797_584, 797_589, 797_551, 797_645], polsbyPopper: [0.2849, 0.4189, 0.3517, 0.2754], crossing: 595, endpoints: 580, adjacency: 51, pieces: 5 },
  { plan: "kmeans", populations: [1_169_098, 465_563, 531_316, 1_024_392], polsbyPopper: [0.4689, 0.4692, 0.3106, 0.506], crossing: 276, endpoints: 261, adjacency: 39, pieces: 4 },
  { plan: "rebalanced", populations: [822_634, 789_403, 791_865, 786_467], polsbyPopper: [0.4874, 0.4292, 0.4557, 0.3975], crossing: 559, endpoints: 546, adjacency: 36, pieces: 4 },
  { plan: "paper_best", populations: [758_669, 821_639, 788_204, 821_857], polsbyPopper: [0.4028, 0.4372, 0.4686, 0.3908], crossing: 315, endpoints: 313, adjacency: 38, pieces: 4 },
];

/** A plan's scores under the two cut rules, in the form of a row above. */
export function asRow(plan: string, crossing, endpoints) {
  return {
    plan,
    populations: crossing.districts.map(({ population }) => population),
    polsbyPopper: crossing.districts.map(({ polsbyPopper }) => Number(polsbyPopper.toFixed(4))),
    crossing: crossing.cutEdges,
    endpoints: endpoints.cutEdges,
    adjacency: crossing.adjacencyCutEdges,
    pieces: crossing.pieces,
  };
}
