import { PNG_SCALE } from "../components/figure/figure-size.js";
import { InputError } from "../engine/errors.js";

type Rasterise = (svg: string) => Uint8Array;

/** The usual sans-serif faces of macOS, Windows and Linux. Where none is installed, resvg takes any face. */
const FACES = "Helvetica Neue, Segoe UI, Arial, Liberation Sans, Roboto, Noto Sans, DejaVu Sans";

const SAMPLE = '<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20"><text y="16">M</text></svg>';

async function load(): Promise<Rasterise> {
  const refuse = (cause: string): never => {
    throw new InputError(`A PNG cannot be drawn here: ${cause}.`, "Or write an SVG instead.");
  };
  const { Resvg } = await import("@resvg/resvg-js").catch(() =>
    refuse("@resvg/resvg-js has no build for this system installed. Install the package afresh"),
  );
  const render = (svg: string) =>
    new Resvg(svg.replace(/ font-family="[^"]*"/, ` font-family="${FACES}"`), {
      fitTo: { mode: "zoom", value: PNG_SCALE },
      logLevel: "off",
    }).render();
  // With no font, resvg leaves the words out and says nothing.
  if (!render(SAMPLE).pixels.some(Boolean))
    refuse("no font is installed. Install one, such as Liberation Sans");
  return (svg) => render(svg).asPng();
}

let loading: Promise<Rasterise> | undefined;

/** What turns an SVG into a PNG. It rejects on a machine that cannot. */
export function rasteriser(): Promise<Rasterise> {
  return (loading ??= load());
}
