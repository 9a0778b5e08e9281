import { defineStrings } from "../words/strings.js";

defineStrings({
  en: {
    "figure.barcode": "Barcode",
    "figure.diagram": "Persistence diagram",
    "barcode.title": "How the network joins up as links grow longer",
    "barcode.asPlace": "Linking the {points} within ε = {epsilon} makes {links}, {pieces} and {loops}.",
    "barcode.standIn": "{count} ZIP code locations (a stand-in for post offices)",
    "barcode.points": "{count} points",
    "barcode.linkCount.one": "{count} link",
    "barcode.linkCount.other": "{count} links",
    "barcode.pieceCount.one": "{count} piece",
    "barcode.pieceCount.other": "{count} pieces",
    "barcode.loopCount.one": "{count} loop",
    "barcode.loopCount.other": "{count} loops",
    "barcode.howTo":
      "Each bar lasts from where a piece or loop appears to where it ends. Those that ε crosses are in the network, with one last piece that never ends. Drag ε to change it.",
    "barcode.thinned": "Each line is the longest of several bars.",
    "barcode.asLength":
      "Each dot is a bar; the higher above the diagonal, the longer. As a length, ε is at percentile {percentile} of the bars.",
    "barcode.longest":
      "Each dot is a bar; the higher above the diagonal, the longer. As a length, ε is at least that of the longest bar.",
    "barcode.pieces": "Pieces (H0)",
    "barcode.loops": "Loops (H1)",
    "barcode.present": "In the network at ε",
    "barcode.length": "As long as ε",
    "barcode.distance": "Longest link allowed ({unit})",
    "barcode.birth": "Appears at ({unit})",
    "barcode.death": "Ends at ({unit})",
    "barcode.slider": "ε, the longest link allowed",
    "barcode.restore": "Set ε back to percentile {percentile}",
    "barcode.barcodeAlt":
      "A barcode of {count} pieces and loops, each from where it appears to where it ends.",
    "barcode.diagramAlt": "A persistence diagram of the same {count} bars, by where each appears and ends.",
    "barcode.longestBars": "The {count} longest bars",
    "barcode.from": "Appears at",
    "barcode.to": "Ends at",
    "barcode.lasts": "Length",
    "barcode.noPoints":
      "This study has no points at different places, so there is no network. Give it points, such as post offices.",
  },
  es: {
    "figure.barcode": "Código de barras",
    "figure.diagram": "Diagrama de persistencia",
    "barcode.title": "Cómo se une la red al alargarse los enlaces",
    "barcode.asPlace": "Enlazar {points} a no más de ε = {epsilon} da {links}, {pieces} y {loops}.",
    "barcode.standIn": "{count} ubicaciones de códigos postales (en sustitución de las oficinas de correos)",
    "barcode.points": "{count} puntos",
    "barcode.linkCount.one": "{count} enlace",
    "barcode.linkCount.other": "{count} enlaces",
    "barcode.pieceCount.one": "{count} fragmento",
    "barcode.pieceCount.other": "{count} fragmentos",
    "barcode.loopCount.one": "{count} ciclo",
    "barcode.loopCount.other": "{count} ciclos",
    "barcode.howTo":
      "Cada barra va desde donde aparece un fragmento o ciclo hasta donde termina. Las que cruza ε están en la red, junto con un último fragmento que nunca termina. Arrastre ε para cambiarlo.",
    "barcode.thinned": "Cada línea es la más larga de varias barras.",
    "barcode.asLength":
      "Cada punto es una barra; cuanto más arriba de la diagonal, más larga. Como longitud, ε está en el percentil {percentile} de las barras.",
    "barcode.longest":
      "Cada punto es una barra; cuanto más arriba de la diagonal, más larga. Como longitud, ε iguala o supera a la barra más larga.",
    "barcode.pieces": "Fragmentos (H0)",
    "barcode.loops": "Ciclos (H1)",
    "barcode.present": "En la red con ε",
    "barcode.length": "Tan larga como ε",
    "barcode.distance": "Enlace más largo permitido ({unit})",
    "barcode.birth": "Aparece en ({unit})",
    "barcode.death": "Termina en ({unit})",
    "barcode.slider": "ε, el enlace más largo permitido",
    "barcode.restore": "Devolver ε al percentil {percentile}",
    "barcode.barcodeAlt":
      "Un código de barras de {count} fragmentos y ciclos, cada uno desde donde aparece hasta donde termina.",
    "barcode.diagramAlt":
      "Un diagrama de persistencia de las mismas {count} barras, según dónde aparece y termina cada una.",
    "barcode.longestBars": "Las {count} barras más largas",
    "barcode.from": "Aparece en",
    "barcode.to": "Termina en",
    "barcode.lasts": "Longitud",
    "barcode.noPoints":
      "Este estudio no tiene puntos en lugares distintos, así que no hay red. Indique puntos, como oficinas de correos.",
  },
});
