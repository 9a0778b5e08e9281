/** Fetches one file whole, or says why not. */
import type * as Undici from "undici";
import { isInputError } from "../errors.js";
import { checkSize } from "../read/bytes/sizes.js";
import { joinBytes } from "../read/bytes/source.js";
import { proxyFor } from "./proxy.js";

export interface Patience {
  /** The wait before each further try. */
  pauses: number[];
  /** How long a server may send nothing. */
  silence: number;
}

/** In milliseconds. */
export const PATIENCE: Patience = { pauses: [500, 2000, 5000], silence: 20_000 };

const MOST_REDIRECTS = 10;
/** The longest wait that a server may ask for with Retry-After. */
const LONGEST_PAUSE = 30_000;
const PASSING_STATUS = [408, 425, 429, 500, 502, 503, 504, 520, 521, 522, 523, 524];
/** Trying again mends neither a missing network nor a certificate. */
const LASTING_CODE = /ENOTFOUND|ENETUNREACH|CERT|SSL|SIGNATURE|INVALID_URL/;

/** Its message is a clause. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly passing = false,
    readonly status: number | null = null,
    readonly pause = 0,
  ) {
    super(message);
  }
}

export interface Errand {
  /** Throws where the bytes are not the file. */
  check(bytes: Uint8Array): void;
  progress(received: number, total: number | null): void;
  /** Before each further try. */
  retry(reason: string): void;
  signal?: AbortSignal;
  patience?: Patience;
}

/** Node's own fetch knows no proxy. The library is required at run time, so that no bundler sends it to a browser. */
function request(url: URL, signal: AbortSignal, closers: (() => unknown)[]): Promise<Response> {
  const node = globalThis.process?.getBuiltinModule?.("node:module");
  if (!node) return fetch(url, { signal });
  const init = { signal, redirect: "manual", headers: { "user-agent": "traveling-mailman" } } as const;
  const uri = proxyFor(url, process.env);
  if (!uri) return fetch(url, init);
  if (!/^https?:/i.test(uri) || !URL.canParse(uri))
    throw new Failure("the proxy in the environment is not an http or https address");
  const undici = node.createRequire(import.meta.url)("undici") as typeof Undici;
  const dispatcher = new undici.ProxyAgent({ uri, proxyTunnel: false });
  closers.push(() => dispatcher.destroy());
  return undici.fetch(url, { ...init, dispatcher }) as unknown as Promise<Response>;
}

async function follow(address: string, signal: AbortSignal, closers: (() => unknown)[]): Promise<Response> {
  let url = new URL(address, globalThis.location?.href);
  for (let hops = 0; hops <= MOST_REDIRECTS; hops++) {
    const response = await request(url, signal, closers);
    const { status, headers } = response;
    if (status === 200) return response;
    await response.body?.cancel().catch(() => {});
    if (status < 300 || status >= 400 || !headers.has("location")) {
      const asked = 1000 * Number(headers.get("retry-after")) || 0;
      throw new Failure(
        `the server said ${status}`,
        PASSING_STATUS.includes(status),
        status,
        Math.min(asked, LONGEST_PAUSE),
      );
    }
    url = new URL(headers.get("location")!, url);
    if (!/^https?:$/.test(url.protocol))
      throw new Failure("the server redirected to something that is not a web address");
  }
  throw new Failure("the server redirects without end");
}

async function once(
  address: string,
  { check, progress, signal, patience = PATIENCE }: Errand,
): Promise<Uint8Array> {
  const control = new AbortController();
  const stop = (): void => control.abort();
  let timer = setTimeout(stop, patience.silence);
  const closers: (() => unknown)[] = [stop];
  signal?.addEventListener("abort", stop);
  try {
    const { body, headers } = await follow(address, control.signal, closers);
    const total = (!headers.has("content-encoding") && Number(headers.get("content-length"))) || null;
    const reader = body!.getReader();
    const chunks: Uint8Array[] = [];
    let received = 0;
    progress(0, total);
    for (let step = await reader.read(); !step.done; step = await reader.read()) {
      clearTimeout(timer);
      timer = setTimeout(stop, patience.silence);
      chunks.push(step.value);
      checkSize("the reply", (received += step.value.length));
      progress(received, total);
    }
    const bytes = joinBytes(chunks);
    check(bytes);
    return bytes;
  } catch (error) {
    signal?.throwIfAborted();
    if (error instanceof Failure) throw error;
    if (isInputError(error)) throw new Failure(error.message.replace(/\. .*/, ""));
    if (control.signal.aborted) throw new Failure(`nothing came for ${patience.silence / 1000} s`, true);
    let cause = error as Error & { code?: unknown };
    while (cause.cause instanceof Error) cause = cause.cause;
    const code =
      typeof cause.code === "string" && !cause.code.startsWith("UND_") ? cause.code : cause.message;
    throw new Failure(`the connection failed (${code})`, !LASTING_CODE.test(code));
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", stop);
    for (const close of closers) void close();
  }
}

function wait(milliseconds: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => (clearTimeout(timer), signal?.removeEventListener("abort", end), resolve());
    const timer = setTimeout(end, milliseconds);
    signal?.addEventListener("abort", end);
  });
}

/** Throws a `Failure` once the cause is a lasting one, or the tries are used up. */
export async function download(address: string, errand: Errand): Promise<Uint8Array> {
  const { pauses } = errand.patience ?? PATIENCE;
  for (let tries = 0; ; tries++) {
    errand.signal?.throwIfAborted();
    try {
      return await once(address, errand);
    } catch (error) {
      if (!(error instanceof Failure && error.passing) || tries === pauses.length) throw error;
      errand.retry(error.message);
      await wait(Math.max(pauses[tries], error.pause), errand.signal);
    }
  }
}
