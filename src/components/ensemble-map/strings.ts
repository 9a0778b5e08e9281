import { defineStrings } from "../words/strings.js";

defineStrings({
  en: {
    "ensemble.title.one": "{count} of the {cuts} cuts in {plan} is made by at most {share} of sampled plans",
    "ensemble.title.other":
      "{count} of the {cuts} cuts in {plan} are made by at most {share} of sampled plans",
    "ensemble.titleNone": "None of the {cuts} cuts in {plan} is made by at most {share} of sampled plans",
    "ensemble.titleLinks": "How often sampled plans cut each link",
    "ensemble.titlePairs": "How often sampled plans part each pair of neighbouring units",
    "ensemble.aboutLinks": "Each line links two nearby points.",
    "ensemble.aboutStandIn": "Each line links two nearby ZIP code locations, a stand-in for post offices.",
    "ensemble.aboutPairs":
      "Each line joins two neighbouring units, and is cut where they lie in different districts.",
    "ensemble.usual": "For comparison, a sampled plan makes {usual} cuts as rare as that, on average.",
    "ensemble.legendRare": "Cut by this plan, and by at most {share} of others",
    "ensemble.legendJoined": "Kept whole by this plan, and by at most {share} of others",
    "reader.ensemble.title":
      "{count} of the {cuts} splits in {plan} turn up in at most {share} of computer-drawn maps",
    "reader.ensemble.title.one":
      "One of the {cuts} splits in {plan} turns up in at most {share} of computer-drawn maps",
    "reader.ensemble.titleNone": "Each split in {plan} turns up in more than {share} of computer-drawn maps",
    "reader.ensemble.titleLinks": "How often computer-drawn maps split each pair of neighbours",
    "reader.ensemble.titlePairs": "How often computer-drawn maps split each pair of neighbours",
    "reader.ensemble.aboutLinks": "Each line joins two nearby {points}.",
    "reader.ensemble.aboutStandIn": "Each line joins two nearby {points}.",
    "reader.ensemble.aboutPairs": "Each line joins two areas that share a border.",
    "reader.ensemble.usual": "A computer-drawn map makes {usual} splits as rare, on average.",
    "reader.ensemble.legendRare": "Split here, and in at most {share} of other maps",
    "reader.ensemble.legendJoined": "Together here, and in at most {share} of other maps",
    "reader.ensemble.legendShares": "Maps that split them:",
    "reader.ensemble.cutBy": "Split in {share} of computer-drawn maps",
    "reader.ensemble.empty": "Have the computer draw other maps, to see which neighbours they split.",
    "reader.ensemble.shareHeading": "Maps that split them",
    "reader.ensemble.cutsCaption": "The neighbours that it splits, rarest first.",
    "ensemble.legendShares": "Share of plans that cut it:",
    "ensemble.legendUnder": "under {to}",
    "ensemble.legendBetween": "{from}–{to}",
    "ensemble.legendFrom": "{from} or more",
    "ensemble.cutBy": "Sampled plans that cut it: {share}",
    "ensemble.threshold": "Mark cuts as rare as",
    "ensemble.empty": "Sample other admissible plans to see how often they cut each link.",
    "ensemble.badThreshold":
      "The threshold cannot be “{value}”. Give a share above 0 and at most 1, such as 0.1 for 10%.",
    "ensemble.shareHeading": "Sampled plans that cut it",
    "ensemble.cutsCaption": "The plan’s cuts, rarest first.",
    "ensemble.linksCaption": "The links, from the most often cut.",
  },
  es: {
    "ensemble.title.one":
      "{count} de los {cuts} cortes que hace {plan} aparece como mucho en el {share} de los planes muestreados",
    "ensemble.title.other":
      "{count} de los {cuts} cortes que hace {plan} aparecen como mucho en el {share} de los planes muestreados",
    "ensemble.titleNone":
      "Ninguno de los {cuts} cortes que hace {plan} aparece como mucho en el {share} de los planes muestreados",
    "ensemble.titleLinks": "Con qué frecuencia cortan cada enlace los planes muestreados",
    "ensemble.titlePairs": "Con qué frecuencia separan cada par de unidades vecinas los planes muestreados",
    "ensemble.aboutLinks": "Cada línea enlaza dos puntos cercanos.",
    "ensemble.aboutStandIn":
      "Cada línea enlaza dos ubicaciones cercanas de códigos postales, que sustituyen a las oficinas de correos.",
    "ensemble.aboutPairs":
      "Cada línea une dos unidades vecinas y queda cortada si están en distritos distintos.",
    "ensemble.usual":
      "Como referencia, un plan muestreado hace en promedio {usual} cortes igual de infrecuentes.",
    "ensemble.legendRare": "Cortado por este plan y como mucho por el {share} de los demás",
    "ensemble.legendJoined": "Sin cortar en este plan y como mucho en el {share} de los demás",
    "reader.ensemble.title":
      "{count} de las {cuts} separaciones que hace {plan} aparecen como mucho en el {share} de los mapas generados por computadora",
    "reader.ensemble.title.one":
      "Una de las {cuts} separaciones que hace {plan} aparece como mucho en el {share} de los mapas generados por computadora",
    "reader.ensemble.titleNone":
      "Cada separación que hace {plan} aparece en más del {share} de los mapas generados por computadora",
    "reader.ensemble.titleLinks":
      "Con qué frecuencia separan cada par de vecinos los mapas generados por computadora",
    "reader.ensemble.titlePairs":
      "Con qué frecuencia separan cada par de vecinos los mapas generados por computadora",
    "reader.ensemble.aboutLinks": "Cada línea une dos {points} a poca distancia.",
    "reader.ensemble.aboutStandIn": "Cada línea une dos {points} a poca distancia.",
    "reader.ensemble.aboutPairs": "Cada línea une dos zonas que comparten un límite.",
    "reader.ensemble.usual":
      "Un mapa generado por computadora hace en promedio {usual} separaciones igual de raras.",
    "reader.ensemble.legendRare": "Separados aquí y como mucho en el {share} de los demás mapas",
    "reader.ensemble.legendJoined": "Juntos aquí y como mucho en el {share} de los demás mapas",
    "reader.ensemble.legendShares": "Mapas que los separan:",
    "reader.ensemble.cutBy": "Mapas generados por computadora que los separan: {share}",
    "reader.ensemble.empty": "Genere otros mapas por computadora para ver qué vecinos separan.",
    "reader.ensemble.shareHeading": "Mapas que los separan",
    "reader.ensemble.cutsCaption": "Los vecinos que separa, empezando por los casos más raros.",
    "ensemble.legendShares": "Planes que lo cortan:",
    "ensemble.legendUnder": "menos del {to}",
    "ensemble.legendBetween": "{from}–{to}",
    "ensemble.legendFrom": "{from} o más",
    "ensemble.cutBy": "Planes muestreados que lo cortan: {share}",
    "ensemble.threshold": "Marcar hasta el",
    "ensemble.empty": "Muestree otros planes admisibles para ver con qué frecuencia cortan cada enlace.",
    "ensemble.badThreshold":
      "El umbral (threshold) no puede ser «{value}». Indique una proporción mayor que 0 y como máximo 1, como 0.1 para el 10 %.",
    "ensemble.shareHeading": "Planes muestreados que lo cortan",
    "ensemble.cutsCaption": "Los cortes del plan, del menos al más frecuente.",
    "ensemble.linksCaption": "Los enlaces, empezando por los más cortados.",
  },
});
