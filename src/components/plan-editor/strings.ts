import { defineStrings } from "../words/strings.js";

defineStrings({
  en: {
    "editor.title.one": "This plan cuts {count} link",
    "editor.title.other": "This plan cuts {count} links",
    "editor.titlePairs.one": "This plan parts {count} pair",
    "editor.titlePairs.other": "This plan parts {count} pairs",
    "editor.about":
      "Choose a district, then click or drag to paint units into it. Lines across the borders are the cut links between nearby points.",
    "editor.aboutStandIn":
      "Choose a district, then click or drag to paint units into it. Lines across the borders are the cut links between ZIP code locations, a stand-in for post offices.",
    "editor.aboutPairs":
      "Choose a district, then click or drag to paint units into it. Lines across the borders join pairs of neighbouring units in different districts.",
    "editor.mapLabel": "Plan editor, painting district {district}",
    "editor.keys":
      "Arrow keys move from unit to unit, and Enter paints. Digits and square brackets choose a district. Ctrl + Z undoes. Plus and minus zoom, and Home shows the whole map.",
    "editor.brush": "District to paint",
    "editor.size": "Brush size",
    "editor.pick": "Pick from map",
    "editor.move": "Move map",
    "editor.undo": "Undo",
    "editor.redo": "Redo",
    "editor.reset": "Reset",
    "editor.copy": "Copy link",
    "editor.copied": "The link to this plan is copied.",
    "editor.opened":
      "This plan comes from a shared link. Whoever made the link drew it, not this page’s publisher.",
    "editor.tookSettings": "The link’s settings are in use.",
    "editor.otherSettings": "It was drawn with other settings ({settings}), so its scores here may differ.",
    "reader.editor.otherSettings": "It was drawn with other settings, so its figures here may differ.",
    "editor.takeSettings": "Use the link’s settings",
    "editor.otherFiles":
      "The plan in this link was drawn on other data: {count} units, from {files}. Load that data on this page, and the plan will open.",
    "editor.ownFiles": "A link does not hold your files. Send them with it: {files}.",
    "editor.link": "Link to this plan",
    "editor.preparing": "Drawing a plan to start from…",
    "editor.same": "As many as the reference plan.",
    "editor.fewer": "{count} fewer than the reference plan’s {reference}.",
    "editor.more": "{count} more than the reference plan’s {reference}.",
    "editor.admissible": "Admissible",
    "editor.notAdmissible": "Not admissible",
    "editor.rules": "Every district is connected and within {tolerance} of the ideal population.",
    "editor.rulesCompact":
      "Every district is connected, compact enough and within {tolerance} of the ideal population.",
    "editor.moreReasons.one": "And {count} more reason.",
    "editor.moreReasons.other": "And {count} more reasons.",
    "editor.placeHeading": "Among sampled plans",
    "editor.noEnsemble": "Sample other admissible plans to see where this one stands.",
    "editor.place": "Of those, {below} make fewer cuts than this plan, and {tied} as many.",
    "editor.unlike": "This plan breaks rules that all of them keep, so the comparison is not like for like.",
    "editor.damaged": "The plan in this link is damaged or incomplete. Copy the whole link again.",
    "editor.otherUnits":
      "The plan in this link was drawn on other units. Open the link on the page where it was made.",
    "editor.newer":
      "The plan in this link was made by a newer version. Open the link on the page where it was made.",
    "editor.badValue": "The value is not a plan of these {count} units. Give one from study.plan().",
    "editor.noCoordinates": "These units are a graph without coordinates, so there is no map to paint on.",
    "editor.districtsCaption": "The districts.",
    "editor.unitsCaption": "The district of each unit.",
    "editor.legendCut": "Cut link",
    "editor.legendParted": "Parted pair",
    "editor.showCuts": "Show cut links",
    "reader.editor.showCuts": "Show splits",
    "reader.editor.title.one": "This map splits {count} pair",
    "reader.editor.title.other": "This map splits {count} pairs",
    "reader.editor.titlePairs.one": "This map splits {count} pair",
    "reader.editor.titlePairs.other": "This map splits {count} pairs",
    "reader.editor.about":
      "Choose a district, then tap or drag to paint it. Each line joins two neighbouring {points} that your map splits.",
    "reader.editor.aboutStandIn":
      "Choose a district, then tap or drag to paint it. Each line joins two neighbouring {points} that your map splits.",
    "reader.editor.aboutPairs":
      "Choose a district, then tap or drag to paint it. Each line joins two neighbouring areas that your map splits.",
    "reader.editor.same": "As many as the {plan}.",
    "reader.editor.fewer": "{count} fewer than the {plan}.",
    "reader.editor.more": "{count} more than the {plan}.",
    "reader.editor.admissible": "Keeps the rules",
    "reader.editor.notAdmissible": "Breaks the rules",
    "reader.editor.placeHeading": "Among computer-drawn maps",
    "reader.editor.noEnsemble": "Have the computer draw other maps, to see where this one stands.",
    "reader.editor.place": "Of those, {below} split fewer pairs than this map, and {tied} as many.",
    "reader.editor.unlike":
      "This map breaks rules that all of them keep, so the comparison is not like for like.",
    "reader.editor.opened":
      "This map comes from a shared link. Whoever made the link drew it, not this page’s publisher.",
    "reader.editor.legendCut": "Split neighbours",
    "reader.editor.legendParted": "Split neighbours",
  },
  es: {
    "editor.title.one": "Este plan corta {count} enlace",
    "editor.title.other": "Este plan corta {count} enlaces",
    "editor.titlePairs.one": "Este plan separa {count} par",
    "editor.titlePairs.other": "Este plan separa {count} pares",
    "editor.about":
      "Elija un distrito y haga clic o arrastre para pintar unidades. Las líneas que cruzan los límites son los enlaces cortados entre puntos cercanos.",
    "editor.aboutStandIn":
      "Elija un distrito y haga clic o arrastre para pintar unidades. Las líneas que cruzan los límites son los enlaces cortados entre ubicaciones de códigos postales, que sustituyen a las oficinas de correos.",
    "editor.aboutPairs":
      "Elija un distrito y haga clic o arrastre para pintar unidades. Las líneas que cruzan los límites unen pares de unidades vecinas de distritos distintos.",
    "editor.mapLabel": "Editor de planes, pintando el distrito {district}",
    "editor.keys":
      "Las flechas pasan de una unidad a otra e Intro pinta. Los dígitos y los corchetes eligen un distrito. Ctrl + Z deshace. Más y menos acercan y alejan, e Inicio muestra todo el mapa.",
    "editor.brush": "Distrito que pintar",
    "editor.size": "Tamaño del pincel",
    "editor.pick": "Elegir en el mapa",
    "editor.move": "Mover el mapa",
    "editor.undo": "Deshacer",
    "editor.redo": "Rehacer",
    "editor.reset": "Restablecer",
    "editor.copy": "Copiar enlace",
    "editor.copied": "Se copió el enlace a este plan.",
    "editor.opened":
      "Este plan viene de un enlace compartido. Lo trazó quien creó el enlace, no quien publica esta página.",
    "editor.tookSettings": "Se usan los ajustes del enlace.",
    "editor.otherSettings":
      "Se trazó con otros ajustes ({settings}), así que sus cifras pueden ser distintas aquí.",
    "reader.editor.otherSettings":
      "Se trazó con otros ajustes, así que sus cifras pueden ser distintas aquí.",
    "editor.takeSettings": "Usar los ajustes del enlace",
    "editor.otherFiles":
      "El plan de este enlace se trazó sobre otros datos: {count} unidades, de {files}. Cargue esos datos en esta página y el plan se abrirá.",
    "editor.ownFiles": "Un enlace no contiene sus archivos. Envíelos con él: {files}.",
    "editor.link": "Enlace a este plan",
    "editor.preparing": "Trazando un plan de partida…",
    "editor.same": "Los mismos que el plan de referencia.",
    "editor.fewer": "{count} menos que los {reference} del plan de referencia.",
    "editor.more": "{count} más que los {reference} del plan de referencia.",
    "editor.admissible": "Admisible",
    "editor.notAdmissible": "No admisible",
    "editor.rules":
      "Todos los distritos son conexos y se desvían como máximo un {tolerance} de la población ideal.",
    "editor.rulesCompact":
      "Todos los distritos son conexos, lo bastante compactos y se desvían como máximo un {tolerance} de la población ideal.",
    "editor.moreReasons.one": "Y {count} motivo más.",
    "editor.moreReasons.other": "Y {count} motivos más.",
    "editor.placeHeading": "Entre los planes muestreados",
    "editor.noEnsemble": "Muestree otros planes admisibles para ver dónde queda este.",
    "editor.place": "Con menos cortes que este plan: {below}. Con los mismos: {tied}.",
    "editor.unlike":
      "Este plan incumple reglas que todos ellos cumplen, así que la comparación no es equivalente.",
    "editor.damaged": "El plan de este enlace está dañado o incompleto. Vuelva a copiar el enlace entero.",
    "editor.otherUnits":
      "El plan de este enlace se trazó sobre otras unidades. Abra el enlace en la página donde se creó.",
    "editor.newer":
      "El plan de este enlace se creó con una versión más reciente. Abra el enlace en la página donde se creó.",
    "editor.badValue": "El valor no es un plan de estas {count} unidades. Indique uno de study.plan().",
    "editor.noCoordinates":
      "Estas unidades son un grafo sin coordenadas, así que no hay mapa en el que pintar.",
    "editor.districtsCaption": "Los distritos.",
    "editor.unitsCaption": "El distrito de cada unidad.",
    "editor.legendCut": "Enlace cortado",
    "editor.legendParted": "Par separado",
    "editor.showCuts": "Mostrar los cortes",
    "reader.editor.showCuts": "Mostrar separaciones",
    "reader.editor.title.one": "Este mapa separa {count} par",
    "reader.editor.title.other": "Este mapa separa {count} pares",
    "reader.editor.titlePairs.one": "Este mapa separa {count} par",
    "reader.editor.titlePairs.other": "Este mapa separa {count} pares",
    "reader.editor.about":
      "Elija un distrito y toque o arrastre para pintarlo. Cada línea une dos {points} que su mapa separa.",
    "reader.editor.aboutStandIn":
      "Elija un distrito y toque o arrastre para pintarlo. Cada línea une dos {points} que su mapa separa.",
    "reader.editor.aboutPairs":
      "Elija un distrito y toque o arrastre para pintarlo. Cada línea une dos zonas vecinas que su mapa separa.",
    "reader.editor.same": "Los mismos que el {plan}.",
    "reader.editor.fewer": "{count} menos que el {plan}.",
    "reader.editor.more": "{count} más que el {plan}.",
    "reader.editor.admissible": "Cumple las reglas",
    "reader.editor.notAdmissible": "Incumple las reglas",
    "reader.editor.placeHeading": "Entre los mapas generados por computadora",
    "reader.editor.noEnsemble": "Genere otros mapas por computadora para ver dónde queda este.",
    "reader.editor.place": "Separan menos pares que este mapa: {below}. Separan los mismos: {tied}.",
    "reader.editor.unlike":
      "Este mapa incumple reglas que todos ellos cumplen, así que la comparación no es equivalente.",
    "reader.editor.opened":
      "Este mapa viene de un enlace compartido. Lo trazó quien creó el enlace, no quien publica esta página.",
    "reader.editor.legendCut": "Vecinos separados",
    "reader.editor.legendParted": "Vecinos separados",
  },
});
