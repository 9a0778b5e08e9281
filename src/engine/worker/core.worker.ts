import { serve } from "./serve.js";
import { CORE_TASKS } from "./tasks.js";

serve(CORE_TASKS);
