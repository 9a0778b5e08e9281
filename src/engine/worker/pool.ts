/** The one pool of workers that every study shares. Workers start on demand and end when idle. */

import { InputError } from "../errors.js";
import {
  NEEDS_EXTRAS,
  type Reply,
  type Request,
  type TaskInput,
  type TaskName,
  type TaskOutput,
} from "./protocol.js";
import { IN_NODE, mainThread, openWorker, type Listener, type Thread } from "./routes.js";
import { CORE, firstTier, FULL, type Tier } from "./tiers.js";

export interface EngineOptions {
  /** The most workers at once. The default is one for each core, up to 8; 0 runs on the calling thread. */
  workers?: number | null;
  /** Where the page itself hosts `dist/worker.js`, for a content security policy that refuses `blob:`. */
  workerUrl?: string | null;
}

interface Task {
  request: Request;
  /** The lightest worker that may be able to run it. */
  tier: Tier;
  abandoned: boolean;
  resolve(output: unknown): void;
  reject(error: unknown): void;
}

interface Slot {
  tier: Tier;
  /** Null while it starts. */
  thread: Thread | null;
  tasks: Task[];
}

/** A live worker keeps Node running, so there they end almost at once. */
const IDLE_MILLISECONDS = IN_NODE ? 100 : 1000;
/** A worker that is still busy this long after its task was cancelled is ended. */
const GRACE_MILLISECONDS = 300;
const WORKER_SLICE_MILLISECONDS = 30;
/** Tasks that are known to be short. A worker holds a second one, so that it need not wait for a busy page. */
const SLICED: readonly TaskName[] = ["runChain", "runSearch"];

const options: EngineOptions = {};
let slots: Slot[] = [];
let queue: Task[] = [];
let lastId = 0;
let workersRefused = false;
let idleTimer: ReturnType<typeof setTimeout> | undefined;

/** Sets how the engine runs, for every study. It changes no result. */
export function configure(changes: EngineOptions): void {
  const { workers } = changes;
  if (workers != null && !(Number.isInteger(workers) && workers >= 0 && workers <= 256)) {
    throw new InputError(`The number of workers cannot be ${workers}.`, "Give a whole number from 0 to 256.");
  }
  if (Object.entries(changes).every(([key, value]) => options[key as keyof EngineOptions] === value)) return;
  Object.assign(options, changes);
  workersRefused = false;
  closeWorkers();
  dispatch();
}

function workerCount(): number {
  if (workersRefused) return 0;
  const cores = IN_NODE
    ? process.getBuiltinModule("node:os").availableParallelism()
    : navigator.hardwareConcurrency;
  return options.workers ?? Math.min(8, cores || 2);
}

/** How long a sliced task should run before it reports. On the main thread that is a single block. */
export function sliceMilliseconds(): number {
  return workerCount() ? WORKER_SLICE_MILLISECONDS : 0;
}

/** Ends every worker now. Any task that one held goes back to the queue. */
export function closeWorkers(): void {
  clearTimeout(idleTimer);
  for (const slot of slots) retire(slot);
}

function retire(slot: Slot): void {
  slots = slots.filter((other) => other !== slot);
  slot.thread?.end();
  queue.unshift(...slot.tasks.splice(0).filter((task) => !task.abandoned));
}

/** How the engines word a heap that is full, or a buffer or a string that they cannot make. */
const NO_MEMORY = /out of memory|allocation (failed|size overflow)|invalid string length|string longer than/i;

function outOfMemory(): InputError {
  return new InputError(
    "There is not enough memory for this work.",
    IN_NODE
      ? "Use fewer units, points or columns, or give Node more: NODE_OPTIONS=--max-old-space-size=8192."
      : "Use fewer units, points or columns, or run it with the command.",
  );
}

function settle(task: Task, reply: Reply): void {
  if ("output" in reply) return task.resolve(reply.output);
  const { name, message } = reply.error;
  if (name === NEEDS_EXTRAS && task.tier < FULL) {
    if (!task.abandoned) queue.unshift(Object.assign(task, { tier: FULL }));
  } else if (name !== "InputError" && NO_MEMORY.test(message)) {
    task.reject(outOfMemory());
  } else {
    task.reject(
      name === "InputError" ? new InputError(message) : Object.assign(new Error(message), { name }),
    );
  }
}

async function open(tier: Tier): Promise<void> {
  const slot: Slot = { tier, thread: null, tasks: [] };
  slots.push(slot);
  const listener: Listener = {
    reply(reply) {
      const at = slot.tasks.findIndex((task) => task.request.id === reply.id);
      if (at >= 0) settle(slot.tasks.splice(at, 1)[0], reply);
      dispatch();
    },
    crash(message) {
      const error = NO_MEMORY.test(message)
        ? outOfMemory()
        : new Error(`A worker stopped (${message}). It may have run out of memory: try smaller inputs.`);
      for (const task of slot.tasks.splice(0)) task.reject(error);
      retire(slot);
      dispatch();
    },
  };
  try {
    const wanted = workerCount() > 0;
    const thread = await (wanted
      ? openWorker(tier, options.workerUrl ?? null, listener)
      : mainThread(listener));
    if (!slots.includes(slot)) return thread?.end();
    slot.thread = thread;
    slot.tier = thread?.tier ?? tier;
    if (!thread) {
      workersRefused = true;
      closeWorkers();
    }
  } catch (cause) {
    retire(slot);
    const error = new Error(
      `A part of traveling-mailman could not be loaded (${(cause as Error).message}). ` +
        "Host the whole dist folder together, and check the connection.",
    );
    const isStranded = (task: Task): boolean => tier === CORE || task.tier === tier;
    for (const task of queue) if (isStranded(task)) task.reject(error);
    queue = queue.filter((task) => !isStranded(task));
  }
  dispatch();
}

function dispatch(): void {
  clearTimeout(idleTimer);
  const size = workerCount();
  let starting = slots.filter((slot) => !slot.thread).length;
  const sliced = (task: Task): boolean => SLICED.includes(task.request.name);

  for (const task of [...queue]) {
    const able = slots.filter((slot) => slot.tier >= task.tier || size === 0);
    let slot = able.find(({ thread, tasks }) => thread && tasks.length === 0);
    if (!slot && (able.length === 0 || (task.tier < FULL && starting-- <= 0 && slots.length < size))) {
      void open(task.tier);
    } else if (!slot && size > 0 && slots.every(({ thread }) => thread)) {
      slot = able.find(({ tasks }) => tasks.length === 1 && sliced(tasks[0]));
    }
    if (!slot) continue;
    queue.splice(queue.indexOf(task), 1);
    try {
      slot.thread!.send(task.request);
      slot.tasks.push(task);
    } catch (error) {
      task.reject(error);
    }
  }
  if (slots.length > 0 && queue.length === 0 && slots.every(({ tasks }) => tasks.length === 0)) {
    idleTimer = setTimeout(closeWorkers, IDLE_MILLISECONDS);
  }
}

function abandon(task: Task): void {
  task.abandoned = true;
  queue = queue.filter((other) => other !== task);
  const slot = slots.find(({ tasks }) => tasks.includes(task));
  if (!slot) return dispatch();
  setTimeout(() => {
    if (!slot.tasks.includes(task)) return;
    retire(slot);
    dispatch();
  }, GRACE_MILLISECONDS);
}

/** Runs a task on a worker. Aborting the signal rejects at once. */
export async function runTask<N extends TaskName>(
  name: N,
  input: TaskInput<N>,
  signal?: AbortSignal,
): Promise<TaskOutput<N>> {
  signal?.throwIfAborted();
  let task!: Task;
  const result = new Promise((resolve, reject) => {
    task = {
      request: { id: ++lastId, name, input },
      tier: firstTier(name),
      abandoned: false,
      resolve,
      reject,
    };
  });
  const cancel = (): void => {
    task.reject(signal!.reason);
    abandon(task);
  };
  signal?.addEventListener("abort", cancel);
  queue.push(task);
  dispatch();
  try {
    return (await result) as TaskOutput<N>;
  } finally {
    signal?.removeEventListener("abort", cancel);
  }
}
