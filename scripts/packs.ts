/** Packs for the pages of `npm start`, made by the command when a state is first picked. */
import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { mkdtemp, readFile, rm } from "node:fs/promises";
import type { RequestListener, ServerResponse } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { csvParse } from "d3-dsv";

const META = '<meta name="traveling-mailman-packs" content="/packs/">';

const STATES = csvParse(readFileSync(join(import.meta.dirname, "../data/states.csv"), "utf8"))
  .filter(({ seats }) => Number(seats) > 1)
  .map(({ code }) => code);

async function build(dist: string, state: string, options: string[]): Promise<Buffer> {
  const folder = await mkdtemp(join(tmpdir(), "traveling-mailman-"));
  const out = join(folder, `${state}.pack`);
  try {
    const run = promisify(execFile)(process.execPath, [
      join(dist, "cli.js"),
      "pack",
      "--state",
      state,
      "--out",
      out,
      ...options,
    ]);
    run.child.stderr!.pipe(process.stderr);
    await run;
    return await readFile(out);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** Tells each page that is sent in one piece where the packs are. */
function announce(response: ServerResponse): void {
  const end = response.end.bind(response) as (...parts: unknown[]) => ServerResponse;
  response.end = (body?: unknown, ...rest: unknown[]) =>
    end(
      typeof body === "string" ? body.replace(/^<!doctype html>[^]*?(?=<title)/i, `$&${META}`) : body,
      ...rest,
    );
}

/**
 * Serves `/packs/index.json` and `/packs/XX.pack`, and leaves all else to `next`.
 * @param options Further options of the command, such as `--source`.
 */
export function withPacks(dist: string, options: string[], next: RequestListener): RequestListener {
  const made = new Map<string, Promise<Buffer>>();
  return (request, response) => {
    const path = request.url!.replace(/\?.*/, "");
    const send = (status: number, type: string, body: string | Buffer): void =>
      void response.writeHead(status, { "Content-Type": type }).end(body);
    if (path === "/packs/index.json")
      return send(200, "application/json", JSON.stringify({ states: STATES }));
    const state = /^\/packs\/(\w\w)\.pack$/.exec(path)?.[1].toUpperCase();
    if (!state || !STATES.includes(state)) {
      announce(response);
      return next(request, response);
    }
    if (!made.has(state)) made.set(state, build(dist, state, options));
    made.get(state)!.then(
      (bytes) => send(200, "application/zip", bytes),
      ({ stderr, message }: Error & { stderr?: string }) => {
        made.delete(state);
        send(502, "text/plain; charset=utf-8", /^error: ([^]*)/m.exec(stderr ?? "")?.[1].trim() ?? message);
      },
    );
  };
}
