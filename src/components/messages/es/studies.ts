import type { Templates } from "../translate.js";

/** Settings, saved studies, merging and downloads. */
export const STUDIES: Templates = {
  'There is no setting "{}".': "No existe el ajuste «{}».",
  "The settings are {*}.": "Los ajustes son {}.",
  'The setting {} cannot be "{}".': "El ajuste {} no puede ser «{}».",
  "The setting {} cannot be {~}.": "El ajuste {} no puede ser {}.",
  "Give {~}.": "Indique {}.",
  "Give a file, a URL or the data itself.": "Indique un archivo, una URL o los propios datos.",
  'Give two names in the order of the votes, such as "Democrats,Republicans".':
    'Indique dos nombres en el orden de los votos, como "Demócratas,Republicanos".',
  "{@} is not a saved study.": "{} no es un estudio guardado.",
  "Give --saved a file that was written by --out FILE.mailman, or downloaded as a whole study.":
    "Indique en --saved un archivo .mailman creado con el comando o descargado como estudio completo.",
  "{@} is a saved study of version {}, and traveling-mailman {} reads up to version {}.":
    "{} es un estudio guardado de la versión {}, y traveling-mailman {} lee hasta la versión {}.",
  "Update traveling-mailman.": "Actualice traveling-mailman.",
  "Copy or download it again, or save the study afresh.":
    "Vuelva a copiarlo o descargarlo, o guarde el estudio de nuevo.",
  "There are other points, but no points for them to be a variant of.":
    "Hay otros puntos, pero no unos puntos principales de los que sean una variante.",
  "Give the first file as --points.": "Use el primer archivo como --points.",
  "This study was baked with links of up to {#} m, and without exact shapes.":
    "Este estudio se publicó con enlaces de hasta {} m y sin geometrías exactas.",
  "Choose a smaller ε, or open the study that it was baked from.":
    "Elija un ε menor o abra el estudio original.",
  "This study was baked with the links of the local network alone, and without exact shapes.":
    "Este estudio se publicó solo con los enlaces de la red local y sin geometrías exactas.",
  "Keep the local network, or open the study that it was baked from.":
    "Mantenga la red local o abra el estudio original.",
  "Both --units and --level say what the units are.": "Tanto --units como --level definen las unidades.",
  "Both --units and --pack say what the units are.": "Tanto --units como --pack definen las unidades.",
  "Give one of them.": "Indique solo uno de los dos.",
  "This study was sampled by traveling-mailman {}, whose sampler took other steps, so that plan cannot be recovered here.":
    "Este estudio se muestreó con traveling-mailman {}, cuyo método daba otros pasos, así que ese plan no se puede recuperar aquí.",
  "Its results and its best plan stand.": "Sus resultados y su mejor plan siguen siendo válidos.",
  "Use version {} for the other plans, or sample again.":
    "Use la versión {} para los demás planes, o repita el muestreo.",
  'There is no {~} "{}".': "No existe {} «{}».",
  "There are {*}.": "Las opciones son {}.",
  "There is no sensitivity analysis yet.": "Aún no hay análisis de sensibilidad.",
  "Run it first.": "Ejecútelo antes.",
  "{@} has no ensemble to merge.": "{} no tiene planes muestreados que combinar.",
  "Save each run with sample --out FILE.mailman.": "Guarde cada muestreo con sample --out FILE.mailman.",
  "{} and {} are not runs of one study: they have different {~}.":
    "{} y {} no son muestreos de un mismo estudio: difieren en {}.",
  "Sample each with the same version, files and options, and another --seed.":
    "Haga cada muestreo con la misma versión, los mismos archivos y opciones, y otro valor de --seed.",
  "{} and {} were both sampled with the seed {}, so their steps would count twice.":
    "{} y {} se muestrearon con la misma semilla, {}, así que sus pasos contarían dos veces.",
  "Leave one out, or sample it again with another --seed.":
    "Omita uno, o repita su muestreo con otro valor de --seed.",
  "The chains of seed {*} are far shorter than others, with {#} steps, and the diagnostics credit no chain with more than the shortest.":
    "Las cadenas de la semilla {} son mucho más cortas que otras, con {} pasos, y el diagnóstico no reconoce a ninguna cadena más pasos que a la más corta.",
  "Merge runs of like length.": "Combine muestreos de longitud parecida.",
  "{@} has settings that this version cannot use.": "{} tiene ajustes que esta versión no puede usar.",
  "A saved study has its own inputs, so --{} cannot be given with --saved.":
    "Un estudio guardado trae sus propios datos, así que no se puede indicar --{} junto con --saved.",
  "Leave out one of the two.": "Omita uno de los dos.",
  "The study cannot be saved while its sampling is unfinished.":
    "El estudio no se puede guardar con el muestreo a medias.",
  "Let it end, stop it, or reset it.": "Deje que termine, deténgalo o reinícielo.",
  "The number of workers cannot be {}.": "El número de procesos de cálculo no puede ser {}.",
  "Give a whole number from 0 to 256.": "Indique un número entero entre 0 y 256.",
  "There is not enough memory for this work.": "No hay memoria suficiente para este cálculo.",
  "Use fewer units, points or columns, or give Node more: NODE_OPTIONS=--max-old-space-size=8192.":
    "Use menos unidades, puntos o columnas, o dé más memoria a Node: NODE_OPTIONS=--max-old-space-size=8192.",
  "Use fewer units, points or columns, or run it with the command.":
    "Use menos unidades, puntos o columnas, o ejecútelo desde la línea de comandos.",
  "The units are a graph with no shapes, so their districts have no outlines.":
    "Las unidades son un grafo sin geometrías, así que sus distritos no tienen contorno.",
  'Use the layer "units", or give the units as shapes.':
    'Use la capa "units" o aporte las unidades como geometrías.',
  "Rare links are known only for a plan and an ensemble.":
    "Los enlaces que rara vez se cortan solo se conocen con un plan y un conjunto de planes muestreados.",
  "Give a plan, and sample first.": "Indique un plan y ejecute antes el muestreo.",
  "There is no ensemble to map.": "No hay planes muestreados que representar en el mapa.",
  "Sample one first.": "Ejecute antes el muestreo.",
  "There is no plan on a map to draw.": "No hay ningún plan que dibujar en un mapa.",
  "Give units with coordinates, and a plan with --plan.":
    "Aporte unidades con coordenadas y un plan con --plan.",
};
