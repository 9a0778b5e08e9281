import { defineStrings } from "../words/strings.js";

defineStrings({
  en: {
    "ensemble.title.one":
      "{count} of the {cuts} cuts in {plan} is made by fewer than {share} of sampled plans",
    "ensemble.title.other":
      "{count} of the {cuts} cuts in {plan} are made by fewer than {share} of sampled plans",
    "ensemble.titleNone": "None of the {cuts} cuts in {plan} is made by fewer than {share} of sampled plans",
    "ensemble.titleLinks": "How often sampled plans cut each link",
    "ensemble.titlePairs": "How often sampled plans part each pair of neighbouring units",
    "ensemble.aboutLinks": "Each line links two nearby points.",
    "ensemble.aboutStandIn": "Each line links two nearby ZIP code locations, a stand-in for post offices.",
    "ensemble.aboutPairs":
      "Each line joins two neighbouring units, and is cut where they lie in different districts.",
    "ensemble.usual": "For comparison, a sampled plan makes {usual} cuts as rare as that, on average.",
    "ensemble.legendRare": "Cut by this plan, and by fewer than {share} of others",
    "ensemble.legendShares": "Share of plans that cut it:",
    "ensemble.legendUnder": "under {to}",
    "ensemble.legendBetween": "{from}–{to}",
    "ensemble.legendFrom": "{from} or more",
    "ensemble.cutBy": "Sampled plans that cut it: {share}",
    "ensemble.threshold": "Mark cuts rarer than",
    "ensemble.empty": "Sample other admissible plans to see how often they cut each link.",
    "ensemble.badThreshold":
      "The threshold cannot be “{value}”. Give a share above 0 and at most 1, such as 0.1 for 10%.",
    "ensemble.shareHeading": "Sampled plans that cut it",
    "ensemble.cutsCaption": "The plan’s cuts, rarest first.",
    "ensemble.linksCaption": "The links, from the most often cut.",
  },
  es: {
    "ensemble.title.one":
      "{count} de los {cuts} cortes que hace {plan} aparece en menos del {share} de los planes muestreados",
    "ensemble.title.other":
      "{count} de los {cuts} cortes que hace {plan} aparecen en menos del {share} de los planes muestreados",
    "ensemble.titleNone":
      "Ninguno de los {cuts} cortes que hace {plan} aparece en menos del {share} de los planes muestreados",
    "ensemble.titleLinks": "Con qué frecuencia cortan cada enlace los planes muestreados",
    "ensemble.titlePairs": "Con qué frecuencia separan cada par de unidades vecinas los planes muestreados",
    "ensemble.aboutLinks": "Cada línea enlaza dos puntos cercanos.",
    "ensemble.aboutStandIn":
      "Cada línea enlaza dos ubicaciones cercanas de códigos postales, que sustituyen a las oficinas de correos.",
    "ensemble.aboutPairs":
      "Cada línea une dos unidades vecinas y queda cortada si están en distritos distintos.",
    "ensemble.usual":
      "Como referencia, un plan muestreado hace en promedio {usual} cortes igual de infrecuentes.",
    "ensemble.legendRare": "Cortado por este plan y por menos del {share} de los demás",
    "ensemble.legendShares": "Planes que lo cortan:",
    "ensemble.legendUnder": "menos del {to}",
    "ensemble.legendBetween": "{from}–{to}",
    "ensemble.legendFrom": "{from} o más",
    "ensemble.cutBy": "Planes muestreados que lo cortan: {share}",
    "ensemble.threshold": "Marcar por debajo del",
    "ensemble.empty": "Muestree otros planes admisibles para ver con qué frecuencia cortan cada enlace.",
    "ensemble.badThreshold":
      "El umbral (threshold) no puede ser «{value}». Indique una proporción mayor que 0 y como máximo 1, como 0.1 para el 10 %.",
    "ensemble.shareHeading": "Planes muestreados que lo cortan",
    "ensemble.cutsCaption": "Los cortes del plan, del menos al más frecuente.",
    "ensemble.linksCaption": "Los enlaces, empezando por los más cortados.",
  },
});
