/** The ways to get a thread: a self-hosted script, a self-contained Blob, or slices of the main thread. */

import { VERSION } from "../version.js";
import coreSource from "./core.worker.ts?source";
import { HANDSHAKE, type Reply, type Request } from "./protocol.js";
import { lend } from "./resident.js";
import { CORE, FULL, READER, type Tier } from "./tiers.js";

export interface Thread {
  /** It may be more than was asked for: a self-hosted script and the main thread have every task. */
  tier: Tier;
  send(request: Request): void;
  end(): void;
}

export interface Listener {
  reply(reply: Reply): void;
  crash(message: string): void;
}

export const IN_NODE = typeof process === "object" && !!process.versions?.node && !("document" in globalThis);

const HANDSHAKE_MILLISECONDS = 20_000;

const scripts = new Map<Tier, Promise<string>>();
/** Routes that have failed once are not tried again. */
const refused = new Set<string>();

async function sourceOf(tier: Tier): Promise<string> {
  if (tier === CORE) return coreSource;
  if (tier === READER) return (await import("./reader.worker.ts?source")).default;
  return (await import("./full.worker.ts?source")).default;
}

async function scriptUrl(tier: Tier): Promise<string> {
  const source = await sourceOf(tier);
  if (IN_NODE) return `data:text/javascript;base64,${Buffer.from(source).toString("base64")}`;
  return URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
}

async function startWorker(url: string, tier: Tier, listener: Listener): Promise<Thread> {
  const { default: Worker } = await import("web-worker");
  const worker = new Worker(url);
  let timer: ReturnType<typeof setTimeout> | undefined;
  const greeting = await new Promise<unknown>((resolve) => {
    timer = setTimeout(resolve, HANDSHAKE_MILLISECONDS);
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = () => resolve(null);
  });
  clearTimeout(timer);
  if (greeting !== `${HANDSHAKE} ${VERSION}`) {
    worker.terminate();
    throw new Error(greeting ? `it is not the worker of version ${VERSION}` : "it did not start");
  }
  worker.onmessage = ({ data }) => listener.reply(data);
  worker.onerror = ({ message }) => listener.crash(message);
  return {
    tier,
    send: (request) => worker.postMessage(lend(request, worker)),
    end: () => worker.terminate(),
  };
}

export async function mainThread(listener: Listener): Promise<Thread> {
  const { answerHere } = await import("./in-thread.js");
  // A timer between tasks lets the page draw and take input.
  const send = (request: Request): void => void setTimeout(() => answerHere(request).then(listener.reply));
  return { tier: FULL, send, end: () => {} };
}

/** Starts a worker by the first route that works, or gives null. */
export async function openWorker(
  tier: Tier,
  workerUrl: string | null,
  listener: Listener,
): Promise<Thread | null> {
  for (const route of [...(workerUrl ? [workerUrl] : []), "blob"]) {
    if (refused.has(route)) continue;
    if (route === "blob" && !scripts.has(tier)) scripts.set(tier, scriptUrl(tier));
    // A script that fails to download is no refusal, so it is an error and may be asked for again.
    const url = await (route === "blob" ? scripts.get(tier)! : Promise.resolve(route)).catch(
      (error: Error) => {
        scripts.delete(tier);
        throw error;
      },
    );
    try {
      return await startWorker(url, route === "blob" ? tier : FULL, listener);
    } catch (error) {
      if (!refused.has(route) && route !== "blob") {
        console.warn(`traveling-mailman: the worker ${route} is not used, as ${(error as Error).message}.`);
      }
      refused.add(route);
    }
  }
  return null;
}
