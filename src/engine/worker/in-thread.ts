import { extras } from "../read/formats/extras.js";
import { FULL_TASKS } from "./full-tasks.js";
import type { Reply, Request } from "./protocol.js";
import { answer } from "./serve.js";

/** Answers a request on the caller's own thread, where no worker may start. */
export function answerHere(request: Request): Promise<Reply> {
  return answer(request, FULL_TASKS, extras);
}
