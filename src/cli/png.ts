import { readFile } from "node:fs/promises";
import { gunzipSync } from "node:zlib";
import { PNG_SCALE } from "../components/figure/figure-size.js";
import { InputError } from "../engine/errors.js";
import { FAMILIES, fontsFor } from "./fonts.js";

type Rasterise = (svg: string) => Uint8Array;

const SAMPLE = '<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20"><text y="16">M</text></svg>';

async function load(): Promise<Rasterise> {
  const { initWasm, Resvg } = await import("@resvg/resvg-wasm");
  // The build puts it beside the command. Compressed, it is a quarter of the size of a native build.
  await initWasm(gunzipSync(await readFile(new URL("resvg.wasm.gz", import.meta.url))));
  function render<T>(svg: string, take: (image: { pixels: Uint8Array; asPng(): Uint8Array }) => T): T {
    // Where none of the families is installed, resvg takes any face.
    const drawing = new Resvg(svg.replace(/ font-family="[^"]*"/, ` font-family="${FAMILIES}"`), {
      fitTo: { mode: "zoom", value: PNG_SCALE },
      font: { fontBuffers: fontsFor(svg) },
    });
    const image = drawing.render();
    try {
      return take(image);
    } finally {
      image.free();
      drawing.free();
    }
  }
  // With no font, resvg leaves the words out and says nothing.
  if (!render(SAMPLE, ({ pixels }) => pixels.some(Boolean))) {
    throw new InputError(
      "A PNG cannot be drawn here: no font is installed.",
      "Install one, such as Liberation Sans, or write an SVG instead.",
    );
  }
  return (svg) => render(svg, (image) => image.asPng());
}

let loading: Promise<Rasterise> | undefined;

/** What turns an SVG into a PNG. It rejects on a machine that cannot. */
export function rasteriser(): Promise<Rasterise> {
  return (loading ??= load());
}
