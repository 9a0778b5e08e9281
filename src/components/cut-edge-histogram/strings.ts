import { defineStrings } from "../words/strings.js";

defineStrings({
  en: {
    "histogram.title": "{score} in the sampled plans",
    "histogram.cuts.one": "The reference plan cuts {count} link.",
    "histogram.cuts.other": "The reference plan cuts {count} links.",
    "histogram.scores": "The reference plan scores {value}.",
    "histogram.fewer": "cut fewer",
    "histogram.lower": "score lower",
    "histogram.ties": ", and {share} tie with it",
    "histogram.pending": "Sampling other admissible plans will show where that stands.",
    "histogram.interim":
      "So far, {share} of the sampled plans {fewer}{ties}. The run is not over, so this may change.",
    "histogram.settled": "{share} of the sampled plans {fewer} (95% interval: {interval}){ties}.",
    "histogram.unsettled":
      "This run has not converged, so it does not show where that stands. In it, {share} of the plans {fewer}{ties}; another run may differ.",
    "histogram.noReference":
      "How often each score comes up among admissible plans. There is no reference plan with as many districts.",
    "histogram.share": "Share of sampled plans",
    "histogram.samples": "Samples",
    "histogram.below": "Below the reference plan",
    "histogram.notBelow": "The same or above",
    "histogram.bar": "{score} {scores}: {share} of the sampled plans",
    "histogram.choose": "Choose a bar to see a plan with that score on the map.",
    "histogram.chosen": "On the map: a sampled plan that scores {value}.",
    "histogram.clear": "Clear",
    "histogram.curves": "Fitted curves",
    "histogram.normal": "Normal",
    "histogram.skewNormal": "Skew-normal",
    "histogram.mixture": "Mixture",
    "histogram.mixtureOf.one": "Mixture of {count} normal",
    "histogram.mixtureOf.other": "Mixture of {count} normals",
    "histogram.implies": "{label}: {share} below",
    "histogram.badScore": 'The score cannot be "{score}". Give one of these: {scores}.',
    "histogram.badCurve": 'There is no curve "{curve}". Give any of these: {curves}.',
    "histogram.needsVotes":
      'The score "{score}" needs votes. Give the study two columns, as in votes="FIRST,SECOND", or choose another score.',
    "histogram.needsRegions":
      'The score "{score}" needs regions. Give the study a column, as in regions="county", or choose another score.',
    "histogram.needsAreas":
      'The score "{score}" needs the ground areas of the units. Give units with shapes, or choose another score.',
  },
  es: {
    "histogram.title": "{score} en los planes muestreados",
    "histogram.cuts.one": "El plan de referencia corta {count} enlace.",
    "histogram.cuts.other": "El plan de referencia corta {count} enlaces.",
    "histogram.scores": "El plan de referencia obtiene {value}.",
    "histogram.fewer": "corta menos",
    "histogram.lower": "obtiene menos",
    "histogram.ties": ", y el {share} empata con él",
    "histogram.pending": "El muestreo de otros planes admisibles mostrará dónde se sitúa.",
    "histogram.interim":
      "Hasta ahora, el {share} de los planes muestreados {fewer}{ties}. El muestreo no ha terminado y esto puede cambiar.",
    "histogram.settled":
      "El {share} de los planes muestreados {fewer} (intervalo del 95 %: {interval}){ties}.",
    "histogram.unsettled":
      "Este muestreo no ha convergido, así que no muestra dónde se sitúa. En él, el {share} de los planes {fewer}{ties}; otro podría diferir.",
    "histogram.noReference":
      "La frecuencia de cada valor entre los planes admisibles. No hay un plan de referencia con tantos distritos.",
    "histogram.share": "Proporción de planes muestreados",
    "histogram.samples": "Muestras",
    "histogram.below": "Por debajo del plan de referencia",
    "histogram.notBelow": "Igual o por encima",
    "histogram.bar": "{score} {scores}: {share} de los planes muestreados",
    "histogram.choose": "Elija una barra para ver en el mapa un plan con ese valor.",
    "histogram.chosen": "En el mapa: un plan muestreado que obtiene {value}.",
    "histogram.clear": "Quitar",
    "histogram.curves": "Curvas ajustadas",
    "histogram.normal": "Normal",
    "histogram.skewNormal": "Normal asimétrica",
    "histogram.mixture": "Mezcla",
    "histogram.mixtureOf.one": "Mezcla de {count} normal",
    "histogram.mixtureOf.other": "Mezcla de {count} normales",
    "histogram.implies": "{label}: {share} por debajo",
    "histogram.badScore": 'La medida no puede ser "{score}". Indique una de estas: {scores}.',
    "histogram.badCurve": 'No existe la curva "{curve}". Indique cualquiera de estas: {curves}.',
    "histogram.needsVotes":
      'La medida "{score}" necesita votos. Indique dos columnas en el estudio, como votes="PRIMERO,SEGUNDO", o elija otra medida.',
    "histogram.needsRegions":
      'La medida "{score}" necesita regiones. Indique una columna en el estudio, como regions="county", o elija otra medida.',
    "histogram.needsAreas":
      'La medida "{score}" necesita la superficie de las unidades. Use unidades con geometría o elija otra medida.',
  },
});
