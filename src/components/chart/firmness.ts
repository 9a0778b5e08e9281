/** The range and the firmness in a few words, which go with every share that is given as a finding. */
import { measuresCities } from "../../engine/range/enough.js";
import type { SampleReport, ShareRange, Standing } from "../../engine/results.js";
import { defineStrings } from "../words/strings.js";
import type { Wording } from "../words/wording.js";
import { roughShare } from "./scores.js";

/** "45% to 89%". */
export function writeRange(wording: Wording, [low, high]: readonly [number, number]): string {
  const [from, to] = [roughShare(wording.format, low), roughShare(wording.format, high)];
  return from === to ? from : wording.t("chart.range", { from, to });
}

export function rangeWords({ shareBelow }: ShareRange, wording: Wording): string {
  const [from, to] = shareBelow.map((share) => roughShare(wording.format, share));
  return wording.t(from === to ? "firm.stays" : "firm.range", { from, to });
}

/** Whether the variants that do not give a clear verdict again are all too close to call, and none says otherwise. */
export function onlyTooClose({ variants }: ShareRange, own: Standing | null): boolean {
  const others = variants.filter(({ standing }) => standing !== own);
  const edge = { high: /nearHigh/, low: /nearLow/, ordinary: /near/ }[own as "high" | "low" | "ordinary"];
  return Boolean(edge) && others.length > 0 && others.every(({ standing }) => edge.test(standing ?? ""));
}

/** Whether the verdict is firm and, if not, what moves it. */
export function firmWords(range: ShareRange, own: Standing | null, { t, locale }: Wording): string {
  const { firm, movedBy } = range;
  if (firm) return t("firm.yes");
  const causes = new Intl.ListFormat(locale, { type: "disjunction" }).format(
    movedBy.map((kind) => t(`firm.${kind}`)),
  );
  return t(!causes ? "firm.close" : onlyTooClose(range, own) ? "firm.closeWhen" : "firm.no", { causes });
}

/** That the network mostly measures cities, where it does. */
export function citiesWords({ methods, mean }: SampleReport, { t }: Wording): string[] {
  return measuresCities(methods.network, mean) ? [t("firm.cities")] : [];
}

defineStrings({
  en: {
    "firm.range": "With the data varied, the share runs from {from} to {to}.",
    "firm.stays": "With the data varied, the share stays at {from}.",
    "firm.yes": "The verdict is firm: every variant agrees.",
    "firm.no": "The verdict is not firm: it changes when {causes}.",
    "firm.close": "The verdict is not firm: it is too close to call.",
    "firm.moved": "the points are moved",
    "firm.dropped": "some points are left out",
    "firm.scale": "ε is changed",
    "firm.network": "the other network is used",
    "firm.points": "other points are used",
    "reader.firm.yes": "The answer is firm: every check agrees.",
    "reader.firm.no": "The answer is not firm: it changes when {causes}.",
    "reader.firm.close": "The answer is not firm: it is too close to call.",
    "reader.firm.moved": "places are moved",
    "reader.firm.dropped": "some places are left out",
    "reader.firm.scale": "the distance limit changes",
    "reader.firm.network": "neighbours are counted another way",
    "reader.firm.points": "other places are used",
    "firm.closeWhen": "The verdict is not firm: it is too close to call when {causes}.",
    "reader.firm.closeWhen": "The answer is not firm: it is too close to call when {causes}.",
    "firm.cities": "This network mostly measures cities; see also the local one.",
    "reader.firm.cities": "This count mostly measures cities, where any map splits many neighbours.",
  },
  es: {
    "firm.range": "Al variar los datos, la proporción va del {from} al {to}.",
    "firm.stays": "Al variar los datos, la proporción se mantiene en el {from}.",
    "firm.yes": "El veredicto es firme: todas las variantes coinciden.",
    "firm.no": "El veredicto no es firme: cambia cuando {causes}.",
    "firm.close": "El veredicto no es firme: queda demasiado cerca del límite.",
    "firm.moved": "se mueven los puntos",
    "firm.dropped": "se omiten algunos puntos",
    "firm.scale": "se cambia ε",
    "firm.network": "se usa la otra red",
    "firm.points": "se usan otros puntos",
    "reader.firm.yes": "La respuesta es firme: todas las pruebas coinciden.",
    "reader.firm.no": "La respuesta no es firme: cambia cuando {causes}.",
    "reader.firm.close": "La respuesta no es firme: queda demasiado cerca del límite.",
    "reader.firm.moved": "se mueven los lugares",
    "reader.firm.dropped": "se omiten algunos lugares",
    "reader.firm.scale": "cambia la distancia límite",
    "reader.firm.network": "se cuentan los vecinos de otro modo",
    "reader.firm.points": "se usan otros lugares",
    "firm.closeWhen": "El veredicto no es firme: queda demasiado cerca del límite cuando {causes}.",
    "reader.firm.closeWhen": "La respuesta no es firme: queda demasiado cerca del límite cuando {causes}.",
    "firm.cities": "Esta red mide sobre todo las ciudades; vea también la local.",
    "reader.firm.cities":
      "Este recuento mide sobre todo las ciudades, donde cualquier mapa separa a muchos vecinos.",
  },
});
