/** The front page of an atlas, from its table alone. It is whole without scripts, which add sorting and hints. */

import { layered } from "../../components/words/editorial.js";
import { validLocale } from "../../components/words/format.js";
import { wordingFor, type Wording } from "../../components/words/wording.js";
import { markup } from "../bake/markup.js";
import type { Surroundings } from "../bake/pages.js";
import { stateTable } from "./listing.js";
import { nationMap } from "./nation.js";
import type { Table } from "./table.js";
import { methodWords, nationWords, type Links } from "./words.js";

export function wordingOf(lang = "en"): Wording {
  return wordingFor(validLocale(lang), layered([{ reader: true }]));
}

export function frontPage(table: Table, links: Links, lang?: string): string {
  const wording = wordingOf(lang);
  const { t, locale } = wording;
  const { states, vintage, software, command, credits } = table;
  const { headline, standfirst, chance } = nationWords(table, wording);
  const anchors = (all: Record<string, string>) =>
    Object.entries(all).map(([name, href]) => markup`<a href="${href}">${name}</a>`);
  const points = t(vintage?.standIn ? "name.standIn" : "name.points");
  return markup`<!doctype html>
<html lang="${locale}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${headline}</title>
<meta name="description" content="${standfirst}">
<meta property="og:title" content="${headline}">
<meta property="og:description" content="${standfirst}">
<link rel="stylesheet" href="${links.scripts}atlas.css">
<script type="module" src="${links.scripts}atlas.js"></script>
</head>
<body>
${links.pages && markup`<nav>${anchors(links.pages)}</nav>`}
<main>
<header>
<p class="kicker">${t("atlas.kicker")}</p>
<h1>${headline}</h1>
${standfirst && markup`<p class="standfirst">${standfirst}</p>`}
</header>
${nationMap(states, links, wording)}
<div>
<p class="intro">${t("atlas.intro", { points })}</p>
<div class="cautions">
<p><strong>${t("atlas.chance.title")}</strong> ${chance}</p>
<p><strong>${t("atlas.law.title")}</strong> ${t("atlas.law")}</p>
</div>
</div>
${stateTable(states, links, wording)}
<section class="method">
<h2>${t("atlas.method")}</h2>
${methodWords(table, wording).map((paragraph) => markup`<p>${paragraph}</p>`)}
<p>${t("atlas.command", { software })} <code>${command}</code></p>
<p>${t("atlas.download")} ${anchors(links.tables)}</p>
</section>
</main>
<footer><p><span lang="en">${credits.map((credit) => credit.replace(/\.?$/, ".")).join(" ")}</span> ${t("atlas.credit")}</p></footer>
</body>
</html>
`.text;
}

/** The way back from a state's story, and to its pack. Both addresses are from the top of the site. */
export function surroundings(pack: string, lang?: string): Surroundings {
  const { t } = wordingOf(lang);
  return {
    scripts: "../scripts/",
    header: markup`<nav><a href="../index.html">${t("atlas.back")}</a></nav>`,
    footer: markup`<footer><a href="../${pack}" download>${t("atlas.ownPack")}</a>. ${t("atlas.ownPack.note")}<p>${t("atlas.oneOfMany")}</p></footer>`,
  };
}
