/** The pictures and words for readers without scripts. */

import { validLocale } from "../../components/words/format.js";
import { defineStrings, translator } from "../../components/words/strings.js";
import { isInputError } from "../../engine/errors.js";
import { verdictSentence } from "../../engine/report/verdict.js";
import type { Study } from "../../engine/study/study.js";
import { drawFigure } from "../figures.js";
import { rasteriser } from "../png.js";
import { STILLS, type Tag } from "./elements.js";
import type { Part } from "./pages.js";

/** Narrower than other figures, so that the words can still be read on a phone. */
const WIDTH = 460;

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

export async function drawStills(
  study: Study,
  tags: Tag[],
  lang: string | undefined,
): Promise<{ title: string; parts: Part[]; images: [string, Uint8Array | string][] }> {
  const locale = validLocale(lang);
  const t = translator(locale);
  // A browser draws the words of an SVG itself, so that serves where this machine cannot make a PNG.
  const rasterise = await rasteriser().catch(() => null);
  const images: [string, Uint8Array | string][] = [];
  const parts = tags.map((tag): Part => {
    const name = STILLS[tag];
    try {
      if (name) {
        const { svg, alt } = drawFigure(study, { name }, { lang, width: WIDTH });
        const image = `${name}.${rasterise ? "png" : "svg"}`;
        images.push([image, rasterise?.(svg) ?? svg]);
        return { tag, image, words: alt };
      }
    } catch (error) {
      // With no reference plan, for one, the verdict has words but no picture.
      if (!isInputError(error)) throw error;
    }
    const words =
      tag === "plan-verdict" ? verdictSentence(study.results.sample!, t, locale) : t("baked.needsScripts");
    return { tag, image: null, words };
  });
  return { title: t("baked.title"), parts, images };
}
