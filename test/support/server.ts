import { existsSync } from "node:fs";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, resolve } from "node:path";
import sirv from "sirv";
import { gallery, isDocument } from "../../scripts/gallery.js";

export const DIST = resolve(import.meta.dirname, "../..", process.env.DIST || "dist");

export interface Hosted {
  lang?: string;
  /** The page's Content-Security-Policy. `CDN` in it stands for the bundle's origin. */
  csp?: string;
  /** Served by path, beside the page and from the root of its origin. */
  files?: Record<string, string | Uint8Array>;
  /** False leaves the bundle's script tag out. */
  script?: boolean;
}

export interface Servers {
  /** The origin of pages and stories. */
  origin: string;
  /** The origin of the build. */
  cdn: string;
  /** The address of the bundle. */
  bundle: string;
  /** Puts a fragment, or a whole document, on the first origin and gives its address. */
  host(html: string, options?: Hosted): string;
  close(): void;
}

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

async function listen(listener: RequestListener) {
  const server = createServer(listener);
  await new Promise<void>((done) => server.listen(0, "127.0.0.1", done));
  return { server, origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}` };
}

/** Two origins, as an article and a CDN have. */
export async function startServers(): Promise<Servers> {
  if (!existsSync(join(DIST, "traveling-mailman.js")))
    throw new Error(`${DIST} has no build. Run npm run build.`);
  const built = sirv(DIST, {
    dev: true,
    setHeaders: (response) => response.setHeader("Access-Control-Allow-Origin", "*"),
  });
  const cdn = await listen((request, response) =>
    request.url === "/favicon.ico" ? response.writeHead(204).end() : built(request, response),
  );
  const bundle = `${cdn.origin}/traveling-mailman.js`;

  const files = new Map<string, { body: string | Uint8Array; csp?: string }>();
  const stories = gallery(DIST);
  const site = await listen((request, response) => {
    const path = request.url!.replace(/\?.*/, "");
    const file = files.get(path);
    if (file) {
      if (file.csp) response.setHeader("Content-Security-Policy", file.csp.replaceAll("CDN", cdn.origin));
      response.setHeader("Content-Type", TYPES[extname(path)] ?? "application/octet-stream");
      response.end(file.body);
    } else if (path === "/dist/traveling-mailman.js") {
      response.writeHead(302, { Location: bundle }).end();
    } else {
      stories(request, response);
    }
  });

  let pages = 0;
  return {
    origin: site.origin,
    cdn: cdn.origin,
    bundle,
    host(html, { lang = "en", csp, files: given = {}, script = true } = {}) {
      const folder = `/page-${++pages}`;
      for (const [path, body] of Object.entries(given)) {
        for (const prefix of [folder, ""])
          files.set(`${prefix}/${encodeURI(path.replace(/^\//, ""))}`, { body });
      }
      const body = isDocument(html)
        ? html
        : `<!doctype html><html lang="${lang}"><meta charset="utf-8"><title>Test</title>
<meta name="viewport" content="width=device-width, initial-scale=1"><meta name="color-scheme" content="light dark">
${script ? `<script type="module" src="${bundle}"></script>` : ""}<body><main>${html}</main></body></html>`;
      files.set(`${folder}/page.html`, { body, csp });
      return `${site.origin}${folder}/page.html`;
    },
    close() {
      for (const { server } of [site, cdn]) server.close().closeAllConnections();
    },
  };
}
