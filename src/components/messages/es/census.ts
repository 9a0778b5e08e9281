import type { Templates } from "../translate.js";

/** The bundled states, the Census Bureau's files and packs. */
export const CENSUS: Templates = {
  '"{}" is not one of the 50 bundled states.': "«{}» no es uno de los 50 estados incluidos.",
  "Give --state a code such as IA or a name such as Iowa, or bring your own shapes with --units.":
    "Indique en --state un código como IA o un nombre como Iowa, o aporte sus propias geometrías con --units.",
  "{} has no shapes with the column {}, so it is not the Census Bureau's file.":
    "{} no tiene geometrías con la columna {}, así que no es el archivo de la Oficina del Censo.",
  "Replace it in the cache and in any mirror.": "Sustitúyalo en la caché y en las réplicas que haya.",
  "{@} elect different numbers of members, so they differ in population on purpose.":
    "Los {} eligen distinto número de representantes, así que su población difiere a propósito.",
  "The sampled plans have equal districts, and are no like comparison.":
    "Los planes muestreados tienen distritos iguales, por lo que no son comparables.",
  "Plan: U.S. Census Bureau, TIGER/Line shapefiles of {#} ({}).":
    "Plan: Oficina del Censo de EE. UU., shapefiles TIGER/Line de {} ({}).",
  "{~} joined to the nearest shore.": "{} a la costa más cercana.",
  "Shapes of {~} and people: U.S. Census Bureau, cartographic boundaries and {#} census ({}, {}).":
    "Geometrías de {} y población: Oficina del Censo de EE. UU., límites cartográficos y censo de {} ({}, {}).",
  "ZIP code locations, a stand-in for post offices: GeoNames (CC BY).":
    "Ubicaciones de códigos postales, en lugar de oficinas de correos: GeoNames (CC BY).",
  "Nebraska's legislature has one chamber.": "La legislatura de Nebraska tiene una sola cámara.",
  "Give --plan senate.": "Indique --plan senate.",
  "{} has one seat in the House of Representatives, so there is no congressional map to judge.":
    "{} tiene un solo escaño en la Cámara de Representantes, así que no hay mapa del Congreso que evaluar.",
  "Give --plan senate or --plan house for its legislature.":
    "Para su legislatura, indique --plan senate o --plan house.",
  "A page cannot fetch the Census Bureau's files for {}.":
    "Una página no puede descargar los archivos de la Oficina del Censo para {}.",
  "Make a pack of {} with the command pack, and give it with --pack.":
    "Cree un paquete de {} con el comando pack e indíquelo en --pack.",
  "{} has no row for {~} of the state: {*}.": "{} no tiene fila para {} del estado: {}.",
  "{} has {~} with people and no shape.": "{} tiene {} con población y sin geometría.",
  "The shapes and the table must both be whole, and of the 2020 census.":
    "Las geometrías y la tabla deben estar completas y ser del censo de 2020.",
  "Replace them in the cache and in any mirror.": "Sustitúyalas en la caché y en las réplicas que haya.",
  "{~} in {~} with no shape is counted in the nearest that has one.":
    "{} de {} sin geometría se cuenta en la unidad más cercana que la tiene.",
  "{~} in {~} with no shape are counted in the nearest that has one.":
    "{} de {} sin geometría se cuentan en la unidad más cercana que la tiene.",
  "{~} with no people and no shape, as open water has, is left out.":
    "Se omite {} sin población ni geometría, como ocurre en aguas abiertas.",
  "{~} with no people and no shape, as open water has, are left out.":
    "Se omiten {} sin población ni geometría, como ocurre en aguas abiertas.",
  "{} is a saved study.": "{} es un estudio guardado.",
  "Open it with --saved.": "Ábralo con --saved.",
  "{} is a pack.": "{} es un paquete.",
  "Open it with --pack.": "Ábralo con --pack.",
  "{} is not a pack.": "{} no es un paquete.",
  "Give --pack a file that the command pack wrote.":
    "Indique en --pack un archivo creado con el comando pack.",
  "{} is a pack of version {}, and traveling-mailman {} reads up to version {}.":
    "{} es un paquete de la versión {}, y traveling-mailman {} lee hasta la versión {}.",
  "Update traveling-mailman, or make the pack again with this version.":
    "Actualice traveling-mailman o vuelva a crear el paquete con esta versión.",
  "Copy or download it again, or make the pack afresh.":
    "Vuelva a copiarlo o descargarlo, o cree el paquete de nuevo.",
  "Leave out --{}, or make another pack with it.": "Omita --{} o cree otro paquete con ese ajuste.",
  "{} is a pack of {}, not of {}.": "{} es un paquete de {}, no de {}.",
  "{} holds {~}, not {~}.": "{} contiene {}, no {}.",
  "{} does not hold the {~}.": "{} no contiene los {}.",
  "Plan: {@}.": "Plan: {}.",
  "Points: {@}.": "Puntos: {}.",
  "There is no state to pack.": "No hay ningún estado que empaquetar.",
  "Give --state a code such as NC.": "Indique en --state un código como NC.",
  "The units of {@} should be in {}, but lie outside it, near longitude {}, latitude {}.":
    "Las unidades de {} deberían estar en {}, pero quedan fuera, cerca de la longitud {} y la latitud {}.",
  "Check the file's projection, --projection and --state.":
    "Revise la proyección del archivo, --projection y --state.",
  "The units hold {#} people in column {}, which is {#} of the {#} that the 2020 census counted in {}.":
    "Las unidades suman {} personas en la columna {}, el {} de las {} que el censo de 2020 contó en {}.",
  "Unless that is meant, check that no units are missing or repeated, and choose the total population with --population.":
    "Si no es intencionado, compruebe que no falten ni se repitan unidades y elija la población total con --population.",
  "No population is bundled for {}.": "No se incluye la población de {}.",
  "Give --level tract to download the Census Bureau's tracts, people and enacted plan, or --pack.":
    "Indique --level tract para descargar de la Oficina del Censo los sectores censales, la población y el plan vigente, o bien --pack.",
  "For counties, at data.census.gov open table P1 of the 2020 Decennial Census (Redistricting Data, PL 94-171), choose all counties in {}, download it as a ZIP, and give that with --table.":
    "Para los condados, abra en data.census.gov la tabla P1 del censo decenal de 2020 (Redistricting Data, PL 94-171), elija todos los condados de {}, descárguela como ZIP e indíquela en --table.",
};
