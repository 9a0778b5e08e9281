import type { Extras } from "../read/dataset/dataset.js";
import { VERSION } from "../version.js";
import { HANDSHAKE, NEEDS_EXTRAS, type Reply, type Request } from "./protocol.js";
import { recall } from "./resident.js";

type Tasks = Partial<Record<string, (input: never, extras?: Extras) => unknown>>;

export async function answer({ id, name, input }: Request, tasks: Tasks, extras?: Extras): Promise<Reply> {
  const task = tasks[name];
  if (!task) return { id, error: { name: NEEDS_EXTRAS, message: `This worker has no task "${name}".` } };
  try {
    return { id, output: await task(input as never, extras) };
  } catch (error) {
    const { name, message } = error instanceof Error ? error : new Error(String(error));
    return { id, error: { name, message } };
  }
}

/** Makes this worker answer requests. */
export function serve(tasks: Tasks, extras?: Extras): void {
  addEventListener("message", async ({ data }: MessageEvent<Request>) =>
    postMessage(await answer(recall(data), tasks, extras)),
  );
  postMessage(`${HANDSHAKE} ${VERSION}`);
}
