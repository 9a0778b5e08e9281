/** The first step of a load: each file of a request is parsed, once, into the layer that suits its role. */
import type { Role } from "../../model.js";
import type { Source } from "../bytes/source.js";
import { heavyFormat } from "../formats/index.js";
import { needExtras } from "../formats/layer.js";
import type { Context, Opened } from "../meaning/context.js";
import { openFile } from "../meaning/layers.js";
import type { LoadRequest } from "./request.js";

/** Every file of a request with its role, the units first. */
export function sourcesOf(request: LoadRequest): { role: Role; source: Source }[] {
  const { units, tables, points, links, plan, start } = request;
  return Object.entries({ units, table: tables, points, links, plan, start }).flatMap(([role, given]) =>
    [given]
      .flat()
      .flatMap((source) => (source && typeof source === "object" ? { role: role as Role, source } : [])),
  );
}

export async function openFiles(request: LoadRequest, context: Context): Promise<Opened[]> {
  const sources = sourcesOf(request);
  // Before any work, since the task then starts again in another worker.
  if (sources.some(({ source }) => heavyFormat(source))) needExtras(context.extras);
  const files: Opened[] = [];
  for (const { role, source } of sources) files.push(await openFile(source, role, context));
  return files;
}
