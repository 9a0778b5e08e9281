/** Runs before each test file. Files share their modules, and the one before may have chosen how the engine runs. */
import { configure } from "../../src/engine/worker/pool.js";

configure({ workers: null });
