import type { Study } from "../../engine/study/study.js";
import { FONT, LIGHT, type Colours } from "../appearance/colours.js";
import { FILE_WIDTH } from "./figure-size.js";
import { layered, namesOf, type GivenEditorial } from "../words/editorial.js";
import { validLocale } from "../words/format.js";
import { sourceLine } from "../words/source-line.js";
import { wordingFor, type Wording } from "../words/wording.js";

/** All that a figure may use of its surroundings, so that it draws alike in a page and in Node. */
export interface FigureContext extends Wording {
  document: Document;
  width: number;
  colours: Colours;
}

export interface LegendItem {
  label: string;
  colour: string;
  mark: "line" | "dash" | "box" | "dot" | "diamond";
}

export interface Drawn {
  svg: SVGSVGElement;
  title: string;
  description: string;
  legend?: LegendItem[];
}

export type Figure = (study: Study, context: FigureContext) => Drawn;

/** A context that needs no page. `settings` are the editor's, such as a study's own. */
export function lightContext(
  document: Document,
  width = FILE_WIDTH,
  lang = "en",
  settings: object = {},
): FigureContext {
  return {
    document,
    width,
    colours: LIGHT,
    ...wordingFor(validLocale(lang), layered([settings as GivenEditorial])),
  };
}

const MARGIN = 24;
/** The mean width of a character in the widest of the usual faces, in ems. Nothing can measure text in Node. */
const CHARACTER = 0.53;

function escape(text: string): string {
  // eslint-disable-next-line no-control-regex -- XML cannot hold these characters at all.
  const legal = text.replace(/[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]/g, "");
  return legal.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function tag(name: string, attributes: Record<string, string | number>, content = ""): string {
  const written = Object.entries(attributes).map(([key, value]) => ` ${key}="${escape(String(value))}"`);
  return `<${name}${written.join("")}>${content}</${name}>`;
}

/** Browsers and DOMs for Node serialise SVG differently, and not always as XML. */
function serialise(node: Node, overrides: Record<string, string | number> = {}): string {
  if (node.nodeType === 3) return escape(node.textContent ?? "");
  if (node.nodeType !== 1) return "";
  const { localName, attributes, childNodes } = node as Element;
  const own = Object.fromEntries(Array.from(attributes, ({ name, value }) => [name, value]));
  return tag(
    localName,
    { ...own, ...overrides },
    Array.from(childNodes, (child) => serialise(child)).join(""),
  );
}

function wrap(text: string, columns: number): string[] {
  const lines: string[] = [];
  for (const word of text.match(new RegExp(`[^ \\n]{1,${Math.max(1, columns)}}`, "gu")) ?? []) {
    if (lines.length && lines.at(-1)!.length + word.length < columns) lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}

function legendMark({ mark, colour }: LegendItem, x: number, y: number): string {
  if (mark === "box") return tag("rect", { x: x + 3, y: y - 6, width: 12, height: 12, rx: 2, fill: colour });
  if (mark === "dot") return tag("circle", { cx: x + 9, cy: y, r: 3.5, fill: colour });
  if (mark === "diamond") return tag("path", { d: `M${x + 9},${y - 6}l4,6l-4,6l-4,-6z`, fill: colour });
  const dashes = mark === "dash" ? "4 3" : "none";
  return tag("path", { d: `M${x},${y}h18`, stroke: colour, "stroke-width": 2, "stroke-dasharray": dashes });
}

/** A finished SVG file: background, title, description, legend, picture and source line. */
export function standalone(figure: Figure, study: Study, context: FigureContext): string {
  const { colours, width, locale, editorial } = context;
  const { svg, title, description, legend = [] } = figure(study, context);
  const parts: string[] = [];
  let y = MARGIN;
  const text = (content: string, x: number, size: number, fill: string, weight = 400) =>
    parts.push(
      tag("text", { x, y: y + size, "font-size": size, "font-weight": weight, fill }, escape(content)),
    );
  const paragraph = (content: string, size: number, fill: string, weight = 400) => {
    const columns = Math.floor(width / (size * CHARACTER * (weight > 400 ? 1.1 : 1)));
    for (const line of wrap(content, columns)) {
      text(line, MARGIN, size, fill, weight);
      y += Math.round(size * 1.35);
    }
    y += 6;
  };

  // A picture travels alone, so it tells a reader whose plan it is about.
  const { place, plan } = namesOf(study, context);
  if (context.reader && place && !(editorial.heading ?? title).includes(place))
    paragraph(study.snapshot!.dataset.reference ? `${place} · ${plan}` : place, 13, colours.accent, 700);
  paragraph(editorial.heading ?? title, 20, colours.text, 700);
  paragraph(description, 14, colours.muted);
  let x = 0;
  for (const item of legend) {
    const room = 44 + Math.ceil(item.label.length * 13 * CHARACTER * 1.05);
    if (x > 0 && x + room > width) [x, y] = [0, y + 20];
    parts.push(legendMark(item, MARGIN + x, y + 8.5));
    text(item.label, MARGIN + x + 24, 13, colours.text);
    x += room;
  }
  y += legend.length ? 36 : 4;

  const box = svg.getAttribute("viewBox")?.split(/[ ,]+/).map(Number);
  const [across, down] = box?.slice(2) ?? ["width", "height"].map((name) => Number(svg.getAttribute(name)));
  const height = Math.ceil((down * width) / across);
  parts.push(
    serialise(svg, {
      x: MARGIN,
      y,
      width,
      height,
      overflow: "hidden",
      viewBox: (box ?? [0, 0, across, down]).join(" "),
    }),
  );
  y += height + 12;
  paragraph(sourceLine(study, context), 11, colours.muted);

  const size = { width: width + 2 * MARGIN, height: y + MARGIN - 10 };
  return tag(
    "svg",
    {
      xmlns: "http://www.w3.org/2000/svg",
      ...size,
      viewBox: `0 0 ${size.width} ${size.height}`,
      role: "img",
      lang: locale,
      color: colours.text,
      "font-family": FONT,
    },
    tag("title", {}, escape(editorial.heading ?? title)) +
      tag("desc", {}, escape(description)) +
      tag("rect", { ...size, fill: colours.background }) +
      parts.join(""),
  );
}
