/**
 * The data that passes between stages. All of it is plain objects and typed arrays, so it crosses
 * to a worker as it is. Coordinates are WGS84 longitude and latitude, interleaved; lengths are metres.
 */

export type * from "./model/dataset.js";
export type * from "./model/inputs.js";
export type * from "./model/network.js";
export type * from "./model/shapes.js";
