import { loadState } from "../engine/bundled/load.js";
import { censusLevel } from "../engine/census/choose.js";
import { watchDownloads } from "../engine/census/news.js";
import { parseSettings, type StudyOptions } from "../engine/settings.js";
import { printable } from "./terminal.js";

/** Settles the level of a state that is given by name. The network alone needs no people, and so no download. */
export async function withLevel<T extends StudyOptions>(options: T, needPeople: boolean): Promise<T> {
  const { state, level, plan, table, population, source, cache, units, pack, saved } = options;
  const asked = parseSettings({ state, level, plan, table, population, source, cache, units, pack, saved });
  if (asked.state === null || asked.level || asked.units || asked.pack || asked.saved) return options;
  const chosen = censusLevel(
    (await loadState(asked.state)).code,
    { ...asked, source: null, cache: null },
    needPeople,
  );
  return chosen ? { ...options, level: chosen } : { ...options, source: null, cache: null };
}

export function size(bytes: number): string {
  return bytes < 999_500 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

/** Shows downloads on standard error until the returned function is called. */
export function showDownloads(): () => void {
  const { stderr } = process;
  const active = new Map<string, { received: number; total: number | null }>();
  const say = (line: string): boolean =>
    stderr.write(`${stderr.isTTY ? "\r\x1b[K" : ""}${printable(line)}\n`);
  return watchDownloads((news) => {
    const { file } = news;
    if (news.kind === "trouble") return say(`${file}: ${news.message}`);
    if (news.kind === "done") {
      const verb = active.delete(file) ? "downloaded" : "read";
      return say(`${verb} ${file} (${size(news.size)})${news.cache ? `, kept in ${news.cache}` : ""}`);
    }
    if (!active.has(file))
      say(`downloading ${file}${news.total ? ` (${size(news.total)})` : ""} from ${news.from}`);
    active.set(file, news);
    if (!stderr.isTTY) return;
    const all = [...active.values()];
    const total = all.every((each) => each.total)
      ? ` of ${size(all.reduce((sum, each) => sum + each.total!, 0))}`
      : "";
    stderr.write(`\r${size(all.reduce((sum, each) => sum + each.received, 0))}${total}\x1b[K`);
  });
}
