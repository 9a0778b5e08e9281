/** Serves the atlas, the article and the gallery from the build. PORT and HOST choose the address. Arguments go to `pack`. */
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { resolve } from "node:path";
import { gallery } from "./gallery.js";
import { withPacks } from "./packs.js";

const DEFAULT_PORT = 8080;
const { PORT, HOST, DIST } = process.env;
const host = HOST || "127.0.0.1";

const dist = resolve(import.meta.dirname, "..", DIST || "dist");
const server = createServer(withPacks(dist, process.argv.slice(2), gallery(dist)));
server.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EADDRINUSE" && !PORT) return server.listen(0, host);
  console.error(
    `Cannot serve on ${host}:${PORT ?? DEFAULT_PORT} (${error.code}). Set PORT or HOST to another.`,
  );
  process.exitCode = 1;
});
server.on("listening", () => {
  const origin = `http://${host.includes(":") ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`;
  console.log(`Atlas    ${origin}/\nArticle  ${origin}/stories/article/\nGallery  ${origin}/stories/`);
});
server.listen(Number(PORT || DEFAULT_PORT), host);
