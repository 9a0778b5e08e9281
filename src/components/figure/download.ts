import type { Plan } from "../../engine/model.js";
import type { Study } from "../../engine/study/study.js";
import type { ExportFormat } from "../../engine/write/formats.js";
import { standalone, type Figure, type FigureContext } from "./figure.js";
import { PNG_SCALE } from "./figure-size.js";

export function save(document: Document, name: string, blob: Blob): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(blob);
  link.download = name;
  link.click();
  // Some browsers read the blob only after the reader has chosen a folder.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

async function rasterise(document: Document, svg: string): Promise<Blob> {
  const image = document.createElement("img");
  image.src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`;
  await image.decode().catch(() => {
    throw new Error("The page does not allow data: images, which a PNG needs. Download the SVG instead.");
  });
  const canvas = document.createElement("canvas");
  canvas.width = image.width * PNG_SCALE;
  canvas.height = image.height * PNG_SCALE;
  canvas.getContext("2d")!.drawImage(image, 0, 0, canvas.width, canvas.height);
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!blob) throw new Error("The image is too large for a PNG. Download the SVG instead.");
  return blob;
}

export async function downloadFigure(
  name: string,
  format: "SVG" | "PNG",
  figure: Figure,
  study: Study,
  context: FigureContext,
): Promise<void> {
  const { document } = context;
  const svg = standalone(figure, study, context);
  const blob = format === "SVG" ? new Blob([svg], { type: "image/svg+xml" }) : await rasterise(document, svg);
  save(document, `${name}.${format.toLowerCase()}`, blob);
}

export async function downloadData(
  document: Document,
  study: Study,
  format: ExportFormat,
  plan?: Plan,
): Promise<void> {
  const bytes = await study.export(format, { plan });
  save(document, format === "study" ? "study.mailman" : format, new Blob([bytes as BlobPart]));
}
