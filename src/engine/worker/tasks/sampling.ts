import { runChain } from "../../ensemble/run.js";
import { runSearch } from "../../ensemble/search.js";
import { seekStart } from "../../samplers/start/seek.js";
import { rank } from "../../statistics/ranking.js";

export const SAMPLING_TASKS = { seekStart, runChain, runSearch, rank };
