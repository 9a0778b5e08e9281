import { runChain } from "../../ensemble/run.js";
import { runSearch } from "../../ensemble/search.js";
import { tuneLeniency } from "../../samplers/auto.js";
import { seekStart } from "../../samplers/start/seek.js";
import { rank } from "../../statistics/ranking.js";

export const SAMPLING_TASKS = { seekStart, tuneLeniency, runChain, runSearch, rank };
