import { extras } from "../read/formats/extras.js";
import { FULL_TASKS } from "./full-tasks.js";
import { serve } from "./serve.js";

serve(FULL_TASKS, extras);
