/** The pictures and words for readers without scripts. */

import { storyWords } from "../../components/postal-story/words.js";
import { placesDescription, townWords, whyNoPlaces } from "../../components/split-places/words.js";
import { whyNoRange } from "../../components/verdict-range/words.js";
import { layered } from "../../components/words/editorial.js";
import { validLocale } from "../../components/words/format.js";
import { defineStrings } from "../../components/words/strings.js";
import { wordingFor, type Wording } from "../../components/words/wording.js";
import { isInputError } from "../../engine/errors.js";
import { verdictSentence } from "../../engine/report/verdict.js";
import type { Study } from "../../engine/study/study.js";
import { loadTowns } from "../../engine/towns/towns.js";
import type { FigureName } from "../figure-names.js";
import { drawFigure } from "../figures.js";
import { rasteriser } from "../png.js";
import { STILLS, type Tag } from "./elements.js";
import type { Files } from "./folder.js";
import type { Block, Page } from "./pages.js";

/** Narrower than other figures, so that the words can still be read on a phone. */
const WIDTH = 460;
const LISTED_TOWNS = 5;

defineStrings({
  en: {
    "baked.title": "Links between communities that a district map cuts",
    "baked.needsScripts": "This graphic needs JavaScript.",
  },
  es: {
    "baked.title": "Enlaces entre comunidades que corta un mapa de distritos",
    "baked.needsScripts": "Este gráfico necesita JavaScript.",
  },
});

type Picture = (name: FigureName) => Block[];

function paragraph(...sentences: string[]): Block[] {
  const words = sentences.filter(Boolean).join(" ");
  return words ? [{ kind: "paragraph", words }] : [];
}

function towns(study: Study, wording: Wording): Block[] {
  if (whyNoPlaces(study)) return [];
  const places = study.results.sample!.places!;
  const words = placesDescription(places, "split", wording);
  const items = places.splitTowns.slice(0, LISTED_TOWNS).map((one) => {
    const { town, here, elsewhere } = townWords(one, "split", wording);
    return `${town}. ${here}. ${elsewhere}.`;
  });
  return items.length > 0 ? [{ kind: "list", words, items }] : paragraph(words);
}

/** What `<postal-story>` shows, in its order. */
function story(study: Study, wording: Wording, picture: Picture): Block[] {
  const words = storyWords(study, wording);
  const { converged, standing } = study.results.sample!;
  const section = (key: string): Block => ({ kind: "heading", depth: 1, words: wording.t(key) });
  const networks = words.networks.map(({ name, answer, count, range }) =>
    `${name}: ${answer}. ${count} ${range}`.trim(),
  );
  return [
    { kind: "heading", depth: 0, words: words.heading ?? words.headline },
    ...paragraph(words.heading ? `${words.headline}.` : "", words.share, words.firmness, ...words.caveats),
    ...paragraph(words.intro),
    ...picture("network"),
    ...(converged && standing ? [...picture("histogram"), ...picture("range")] : []),
    ...(networks.length > 0
      ? [section("story.networks"), { kind: "list" as const, words: words.leading, items: networks }]
      : []),
    ...picture("places"),
    ...towns(study, wording),
    section("story.method"),
    ...paragraph(...words.method),
    ...paragraph(...words.limits),
    ...paragraph(words.source),
  ];
}

/** The page's words, and the pictures that they name. */
export async function drawStills(
  study: Study,
  tags: Tag[],
  lang: string | undefined,
): Promise<Omit<Page, "id"> & { images: Files }> {
  const isStory = tags.includes("postal-story");
  // The editor's heading is the page's, and would take the place of every picture's title.
  const settings = { ...study.settings, heading: null, reader: isStory || study.settings.reader };
  const wording = wordingFor(validLocale(lang), layered([settings]));
  const { t, locale } = wording;
  await loadTowns(study.snapshot!.dataset);
  // A browser draws the words of an SVG itself, so that serves where this machine cannot make a PNG.
  const rasterise = await rasteriser().catch(() => null);
  const images: Files = new Map();
  const manner = { lang, width: WIDTH, settings };
  const picture: Picture = (name) => {
    if ((name === "range" && whyNoRange(study)) || (name === "places" && whyNoPlaces(study))) return [];
    try {
      const { svg, alt } = drawFigure(study, { name }, manner);
      const file = `${name}.${rasterise ? "png" : "svg"}`;
      if (!images.has(file)) images.set(file, rasterise?.(svg) ?? svg);
      return [{ kind: "picture", file, words: alt }];
    } catch (error) {
      // With no reference plan, for one, the verdict has words but no picture.
      if (isInputError(error)) return [];
      throw error;
    }
  };

  const verdict = verdictSentence(study.results.sample!, t, locale);
  const parts = tags.map((tag) => {
    if (tag === "postal-story") return { tag, blocks: story(study, wording, picture) };
    const pictures = STILLS[tag].flatMap(picture);
    const words = tag === "plan-verdict" ? verdict : t("baked.needsScripts");
    return { tag, blocks: pictures.length > 0 ? pictures : paragraph(words) };
  });
  const { headline, share, firmness } = storyWords(study, wording);
  return {
    title: study.settings.heading ?? (isStory ? headline : t("baked.title")),
    summary: isStory ? `${share} ${firmness}`.trim() : verdict,
    lang,
    parts,
    images,
  };
}
