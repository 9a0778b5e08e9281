import { READER_TASKS } from "./reader-tasks.js";
import { serve } from "./serve.js";

serve(READER_TASKS);
