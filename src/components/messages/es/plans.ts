import type { Templates } from "../translate.js";

/** Plans, and the rules that they must meet. */
export const PLANS: Templates = {
  "The districts of {@} lie outside the units.": "Los distritos de {} quedan fuera de las unidades.",
  "Check that both are for the same state.": "Compruebe que ambos son del mismo estado.",
  "The districts of {@} cover less than half of {~}: {*}.":
    "Los distritos de {} cubren menos de la mitad de {}: {}.",
  "The districts of {@} split {~}: {*}.": "Los distritos de {} dividen {}: {}.",
  "Each went whole to the district with most of its area, so the plan that is scored differs from the one drawn.":
    "Cada unidad se asignó entera al distrito con la mayor parte de su superficie, así que el plan evaluado difiere del trazado.",
  "Each went whole to the district with most of its rows, so the plan that is scored differs from the one drawn.":
    "Cada unidad se asignó entera al distrito con la mayoría de sus filas, así que el plan evaluado difiere del trazado.",
  "Smaller units follow it more closely, and so does a table of centres of population.":
    "El ajuste mejora con unidades más pequeñas o con una tabla de centros de población.",
  "Smaller units follow it more closely, and so does a column with each block's population.":
    "El ajuste mejora con unidades más pequeñas o con una columna con la población de cada manzana.",
  "{@} has {~} with the largest share of no unit: {*}.":
    "{} tiene {} sin la mayor parte de ninguna unidad: {}.",
  "The plan that is scored has that many fewer.": "El plan evaluado tiene otros tantos menos.",
  "Use smaller units.": "Use unidades más pequeñas.",
  "Use {~}.": "Use {}.",
  "Unit {} has {~}, above the upper bound of {#} for one of {#} districts within {#} of the ideal: the units are too coarse.":
    "La unidad {} tiene {}, más que el máximo de {} para uno de {} distritos a no más del {} del ideal: las unidades son demasiado grandes.",
  "{#} people cannot be divided into {#} districts within {#} of the ideal of {#}.":
    "No se pueden repartir {} personas en {} distritos a no más del {} del ideal de {}.",
  "Give --tolerance {} or more.": "Indique --tolerance {} o más.",
  "No plan can meet the Polsby-Popper floor of {#}: {#} districts that fill this area cannot all score above {#}.":
    "Ningún plan puede alcanzar el mínimo de Polsby-Popper de {}: {} distritos que cubran esta superficie no pueden superar todos {}.",
  "Give a lower --compactness-floor, or leave it out.":
    "Indique un valor menor en --compactness-floor, u omítalo.",
  "--compactness-floor 0 turns the rule off.": "--compactness-floor 0 desactiva la regla.",
  "{#} districts cannot be made from {~}.": "No se pueden formar {} distritos con {}.",
  "Give --districts {} or fewer, or use {~}.": "Indique --districts {} o menos, o use {}.",
  "Unit {} has more than {#} neighbours.": "La unidad {} tiene más de {} vecinas.",
  "Remove it if it is a background or water shape, or divide it.":
    "Elimínela si es un fondo o una masa de agua, o divídala.",
  "The plan {@} has one district, so there is no other plan to compare it with.":
    "El plan {} tiene un solo distrito, así que no hay otro plan con el que compararlo.",
  "The number of districts is not known, and {#} people make fewer than two seats in the House.":
    "No se conoce el número de distritos, y a {} personas les corresponden menos de dos escaños en la Cámara.",
  "Give --districts N, or a reference plan of two districts or more with --plan.":
    "Indique --districts N, o con --plan un plan de referencia de dos distritos o más.",
  "No unit has any people.": "Ninguna unidad tiene población.",
  "Name the column of populations with --population.": "Indique la columna de población con --population.",
  "A compactness floor needs areas and perimeters on the ground, and these units have none.":
    "Un mínimo de compacidad requiere superficies y perímetros sobre el terreno, y estas unidades no los tienen.",
  "Leave out --compactness-floor, or give the units as shapes.":
    "Omita --compactness-floor o aporte las unidades como geometrías.",
  "{@} holds district polygons, but the units are a graph and have no shapes to compare with them.":
    "{} contiene polígonos de distritos, pero las unidades son un grafo y no tienen geometrías con las que compararlos.",
  "Give the plan as a table of unit ids and districts.":
    "Aporte el plan como tabla de códigos de unidad y distritos.",
  "{@}: unit {} is in several districts.": "{}: la unidad {} está en varios distritos.",
  "Give each unit one.": "Asigne uno solo a cada unidad.",
  "{@} has several columns that could be the districts, and they differ: {*}.":
    "{} tiene varias columnas que podrían ser los distritos, y no coinciden: {}.",
  "Choose one with --plan-district.": "Elija una con --plan-district.",
  "The {~} of {@} make {~}, since some share a value of {}.":
    "Los {} de {} forman {}, pues algunos comparten el valor de {}.",
  "Choose another column with --plan-district.": "Elija otra columna con --plan-district.",
  "{@} looks like a plan of multi-member districts: their populations fit {*} members, {#} in all.":
    "{} parece un plan de distritos plurinominales: sus poblaciones corresponden a {} representantes, {} en total.",
  "Such plans are not supported: every district is held to the same population, so its deviations and any verdict on it do not apply.":
    "Estos planes no se admiten: a todos los distritos se les exige la misma población, así que ni sus desviaciones ni el veredicto son aplicables.",
  "{@} leaves {~} with no people outside every district: {*}.":
    "{} deja fuera de todos los distritos {} sin población: {}.",
  "Each was given a neighbour's district.": "A cada una se le asignó el distrito de una vecina.",
  "Give every unit a district.": "Asigne un distrito a cada unidad.",
  "{@} puts every unit in one district, so it cuts nothing.":
    "{} pone todas las unidades en un solo distrito, así que no corta nada.",
  "Give a plan with two or more districts, such as one for the state's legislature.":
    "Use un plan de dos distritos o más, como el de la legislatura del estado.",
  "{@} has {#} districts, and the limit is {#}.": "{} tiene {} distritos, y el límite es {}.",
  "Check that this column holds districts.": "Compruebe que esta columna contiene distritos.",
  '{@} puts unit {} alone in district "{}", while the others are numbered.':
    "{} deja sola la unidad {} en el distrito «{}», mientras que los demás están numerados.",
  "Check it for a typing error.": "Compruebe que no sea una errata.",
  "{@} lacks a display number of its own for each district, so they go by its ids, which start at 0.":
    "{} no da a cada distrito un número visible propio, así que se usan sus códigos, que empiezan por 0.",
  "{@} has no district in column {}.": "{} no tiene ningún distrito en la columna {}.",
  "Name another with --plan-district.": "Indique otra con --plan-district.",
  "{@} has {~} that no unit has: {*}.": "{} tiene {} que ninguna unidad tiene: {}.",
  "Remove those rows, or give the units that the plan was drawn on.":
    "Elimine esas filas, o use las unidades sobre las que se trazó el plan.",
  "They were left out.": "Se omitieron.",
  "{@} has {~} for other states, left out.":
    "{} tiene {} de otros estados; lo que es de otros estados se omite.",
  "{@} says that its numbers are those of column {}, which the units lack.":
    "{} indica que sus números son los de la columna {}, que las unidades no tienen.",
  "They were matched with the units' ids; check that these are the same.":
    "Se emparejaron con los códigos de las unidades; compruebe que son los mismos.",
  "{@} has no column that is recognised as the district.":
    "{} no tiene ninguna columna que se reconozca como el distrito.",
  "Name it with --plan-district.": "Indíquela con --plan-district.",
  "The plan {@} is not admissible: {~}.": "El plan {} no es admisible: {}.",
  "It is scored all the same.": "Aun así, se evalúa.",
  "The plan {@} does not give one of its districts to each of this study's {#} units.":
    "El plan {} no asigna uno de sus distritos a cada una de las {} unidades de este estudio.",
  "Use a plan of the same study, or give a table of unit ids and districts.":
    "Use un plan del mismo estudio o una tabla de códigos de unidad y distritos.",
  "Of the columns, {*} could be one.": "Entre las columnas, podría servir: {}.",
  "There is no reference plan.": "No hay plan de referencia.",
  "Give a column or a file with --plan.": "Indique una columna o un archivo con --plan.",
  "No plan has been optimized yet.": "Aún no se ha optimizado ningún plan.",
  "Run optimize first.": "Ejecute antes la optimización.",
  "No sampled plan has {} from {} to below {}.":
    "Ningún plan muestreado tiene un valor de {} entre {} y menos de {}.",
  "Choose a range that the histogram fills.": "Elija un intervalo en el que el histograma tenga datos.",
};
