import type { Templates } from "../translate.js";

/** Shapes, coordinates, graphs and points. */
export const SHAPES: Templates = {
  "Shape {} has a vertex that is not a pair of numbers.":
    "La geometría {} tiene un vértice que no es un par de números.",
  "Repair the shape or export the file again.": "Repare la geometría o vuelva a exportar el archivo.",
  "Point {} has no location.": "El punto {} no tiene ubicación.",
  "Give it a longitude and a latitude, or remove it.": "Asígnele una longitud y una latitud, o elimínelo.",
  "{@} has {~} with no coordinates.": "{} tiene {} sin coordenadas.",
  "Of those, {#} are placed by ZIP code and {#} by town.":
    "Ubicados por código postal: {}; por localidad: {}.",
  "Left out as lying outside the units: {#}.": "Omitidos por quedar fuera de las unidades: {}.",
  "Left out for want of a known ZIP code or a single town of that name: {#}.":
    "Omitidos por no tener un código postal conocido ni una localidad única con ese nombre: {}.",
  "Those are {&}.": "Se trata de: {}.",
  "Places are from GeoNames, and may be off by a kilometre or two.":
    "Las ubicaciones proceden de GeoNames y pueden desviarse uno o dos kilómetros.",
  "Give --units GeoJSON, TopoJSON, a zipped shapefile or a graph.":
    "Indique en --units un GeoJSON, un TopoJSON, un shapefile en zip o un grafo.",
  "{@} holds {~}, not polygons.": "{} contiene {}, no polígonos.",
  "{@} is a table, with no shapes.": "{} es una tabla sin geometrías.",
  "Give this file as --points.": "Use este archivo como --points.",
  "Give this file as --table.": "Use este archivo como --table.",
  "{@}, {@}: the polygon has no area.": "{}, {}: el polígono no tiene superficie.",
  "Give it a shape, or remove it.": "Asígnele una geometría o elimínelo.",
  "In {@}, about {#} of the borders between units have gaps or overlaps too wide to mend.":
    "En {}, cerca del {} de los límites entre unidades tiene huecos o solapamientos demasiado anchos para corregirlos.",
  "Some neighbours may be missed, and Polsby-Popper scores are too low.":
    "Pueden faltar vecinos, y los índices de Polsby-Popper salen demasiado bajos.",
  "Use unsimplified shapes, or snap these together in a GIS.":
    "Use geometrías sin simplificar o ajuste sus bordes en un SIG.",
  "The longitudes of {@} have the wrong sign.": "Las longitudes de {} tienen el signo equivocado.",
  "West of Greenwich they are negative.": "Al oeste de Greenwich son negativas.",
  "{@} cannot be placed, because the units have neither shapes nor coordinates.":
    "{} no se puede ubicar, porque las unidades no tienen geometrías ni coordenadas.",
  "Give the nodes a longitude and a latitude, or leave out --points and --state to count adjacency cut edges.":
    "Asigne longitud y latitud a los nodos, u omita --points y --state para contar los cortes entre unidades vecinas.",
  "{@} has {~} within the units, and {#} outside them; a network needs at least two.":
    "{} tiene {} dentro de las unidades y {} fuera; una red necesita al menos dos.",
  "Check that the points and the units are for the same state.":
    "Compruebe que los puntos y las unidades son del mismo estado.",
  "{@} has {~} within the units; a network needs at least two.":
    "{} tiene {} dentro de las unidades; una red necesita al menos dos.",
  "Give more points.": "Aporte más puntos.",
  "{@} has {~} outside the units, of {#}; left out.":
    "{} tiene {} fuera de las unidades, de un total de {}; lo que queda fuera se omite.",
  "{@} has {~}, at the very place of another; each place counts once.":
    "{} tiene {}, en el mismo lugar que otro; cada lugar cuenta una vez.",
  "A graph has no shapes, so each point was given to the unit with the nearest centre.":
    "Un grafo no tiene geometrías, así que cada punto se asignó a la unidad con el centro más cercano.",
  "Points near a border may be in the wrong unit, and some from just outside the units may be included.":
    "Los puntos cercanos a un límite pueden estar en la unidad equivocada, y pueden haberse incluido algunos que quedan justo fuera.",
  "{@} has projected coordinates, such as {}, {}, and states no projection for them.":
    "{} tiene coordenadas proyectadas, como {}, {}, y no declara su proyección.",
  "Add the .prj file to the zip, or give --projection the EPSG code that the file's publisher states.":
    "Añada el archivo .prj al zip, o indique en --projection el código EPSG que declare quien lo publica.",
  "Give --projection the EPSG code that the file's publisher states, often that of a state plane or a UTM zone.":
    "Indique en --projection el código EPSG que declare quien publica el archivo; suele ser el de un sistema State Plane o una zona UTM.",
  "{@}, {@}: longitude {}, latitude {} is not a place on Earth.":
    "{}, {}: la longitud {} y la latitud {} no corresponden a ningún lugar de la Tierra.",
  "The two look swapped: change them round.": "Parecen estar invertidas: intercámbielas.",
  "Give decimal degrees, such as -93.6 and 41.6.": "Use grados decimales, como -93.6 y 41.6.",
  "{@} seems to have its latitude and longitude swapped.":
    "{} parece tener invertidas la latitud y la longitud.",
  "Export it again with the longitude first.": "Vuelva a exportarlo con la longitud primero.",
  "Change the two column names round, or name the right ones with --longitude and --latitude.":
    "Intercambie los nombres de las dos columnas, o indique las correctas con --longitude y --latitude.",
  "{@}, {@}: a coordinate is not a pair of numbers.": "{}, {}: una coordenada no es un par de números.",
  "Export the file again.": "Vuelva a exportar el archivo.",
  'The projection "{}" of {@} is not known.': "No se conoce la proyección «{}» de {}.",
  "Give --projection its PROJ string or WKT, or export the file in longitude and latitude (EPSG:4326).":
    "Indique en --projection su cadena PROJ o su WKT, o exporte el archivo en longitud y latitud (EPSG:4326).",
  "{@}, {@}: {}, {} is not a place on Earth in the file's projection.":
    "{}, {}: {}, {} no es ningún lugar de la Tierra en la proyección del archivo.",
  "Check the .prj file or --projection.": "Revise el archivo .prj o --projection.",
  "In the projection {}, {@} lies at longitude {}, latitude {}, far from where that projection is used.":
    "En la proyección {}, {} queda en la longitud {} y la latitud {}, lejos de donde se usa esa proyección.",
  "Check the code, and whether the file is in metres or in feet.":
    "Revise el código y si el archivo está en metros o en pies.",
  "{@}, {@}: the polygon is not a list of rings.": "{}, {}: el polígono no es una lista de anillos.",
  "{@}, {@}: there is no polygon.": "{}, {}: no hay ningún polígono.",
  "{@}, feature {#} has curves, which cannot be read.":
    "{}, entidad {}: tiene curvas, que no se pueden leer.",
  "Export it with straight segments (returnTrueCurves=false).":
    "Expórtelo con segmentos rectos (returnTrueCurves=false).",
  "{@}, feature {#}: the polygon is not a list of rings.":
    "{}, entidad {}: el polígono no es una lista de anillos.",
  "{@} has its coordinates rounded to a grid for drawing.":
    "{} tiene las coordenadas redondeadas a una cuadrícula de dibujo.",
  "Download it again without quantizationParameters.": "Vuelva a descargarlo sin quantizationParameters.",
  "{@}, feature {#} is not a feature.": "{}: el elemento {} no es una entidad.",
  "Remove it.": "Elimínelo.",
  "{@} has two nodes with the id {}.": "{} tiene dos nodos con el código {}.",
  "Give each its own.": "Asigne a cada uno el suyo.",
  "{@} has a link to {}, which is not a node.": "{} tiene un enlace a {}, que no es un nodo.",
  "Add the node or remove the link.": "Añada el nodo o elimine el enlace.",
  '{@} has nodes but neither an "adjacency" list for each nor "links".':
    '{} tiene nodos, pero no una lista "adjacency" para cada uno ni "links".',
  "Write it again with GerryChain's Graph.to_json.": "Vuelva a guardarlo con Graph.to_json de GerryChain.",
  '{@}, line {#}: "{}" is not a longitude and a latitude.':
    "{}, línea {}: «{}» no es una longitud y una latitud.",
  "{@} only links to a map that is kept elsewhere.": "{} solo enlaza a un mapa guardado en otro lugar.",
  "Export it again with its data, not as a network link.":
    "Vuelva a exportarlo con sus datos, no como enlace de red.",
  "The folders {*} of {@} were read as one layer.": "Las carpetas {} de {} se leyeron como una sola capa.",
  "{@} also links to a map that is kept elsewhere, which was not read.":
    "{} enlaza además a un mapa guardado en otro lugar, que no se leyó.",
  "{@} holds 3D surfaces, which cannot be read.": "{} contiene superficies 3D, que no se pueden leer.",
  "Export it as polygons.": "Expórtelo como polígonos.",
  "{@} has a .shp file but no .dbf, which holds its columns.":
    "{} tiene un archivo .shp, pero no el .dbf, que contiene sus columnas.",
  "Zip the .shp, .dbf and .prj files together.": "Comprima juntos los archivos .shp, .dbf y .prj.",
  "{@} has {#} shapes but {#} rows of columns.": "{} tiene {} geometrías, pero {} filas de atributos.",
  "Zip the .shp and .dbf files of one export together.":
    "Comprima juntos los archivos .shp y .dbf de una misma exportación.",
  "{@} unfolds to more than the limit of {#} corners.": "Al expandirse, {} supera el límite de {} vértices.",
  "Keep one state, or simplify the shapes.": "Conserve un solo estado o simplifique las geometrías.",
  "{@} is TopoJSON with missing arcs or objects.": "{} es un TopoJSON al que le faltan arcos u objetos.",
  "Export it as plain polygons (ogr2ogr -nlt CONVERT_TO_LINEAR).":
    "Expórtelo como polígonos simples (ogr2ogr -nlt CONVERT_TO_LINEAR).",
  "{@}, feature {#}: the shape is damaged.": "{}, entidad {}: la geometría está dañada.",
  "{@} has nodes without coordinates.": "{} tiene nodos sin coordenadas.",
  "Give each a longitude and a latitude.": "Asigne a cada uno una longitud y una latitud.",
  "The nodes' coordinates were not used.": "No se usaron las coordenadas de los nodos.",
  "{@} is a graph with no shapes, and its areas and perimeters are not in metres on the ground.":
    "{} es un grafo sin geometrías, y sus superficies y perímetros no están en metros sobre el terreno.",
  "Polsby-Popper scores, the compactness rule and the crossing rule cannot be had.":
    "No se dispone del índice de Polsby-Popper, de la regla de compacidad ni de la regla de cruce.",
  "{@} is a graph with no shapes, and it lacks areas or perimeters.":
    "{} es un grafo sin geometrías, y le faltan superficies o perímetros.",
  "{@} is a graph with no shapes, so the crossing rule cannot be had.":
    "{} es un grafo sin geometrías, así que no se puede aplicar la regla de cruce.",
  "{@} has no points; a network needs at least two.": "{} no tiene puntos; una red necesita al menos dos.",
  "Give --points a file that has some.": "Indique en --points un archivo que los tenga.",
  "{@} has {#} points, and the limit is {#}.": "{} tiene {} puntos, y el límite es {}.",
  "Keep those of one state, or one kind of place.": "Conserve los de un solo estado o un solo tipo de lugar.",
  "{@}, {@}: a {} is not a point.": "{}, {}: un {} no es un punto.",
  "{@} holds {~}, not points.": "{} contiene {}, no puntos.",
  "Give --points a file of points, or name columns of coordinates with --longitude and --latitude.":
    "Indique en --points un archivo de puntos, o las columnas de coordenadas con --longitude y --latitude.",
  "{@} has {~} with no coordinates, left out: {&}.":
    "{} tiene {} sin coordenadas; se omite lo siguiente: {}.",
  "{@} has islands, with no link to the other units and no coordinates to find the nearest by: {*}.":
    "{} tiene islas sin enlace con las demás unidades ni coordenadas para hallar la más cercana: {}.",
  "To join them, {~}.": "Para unirlas, {}.",
  "{~} joined to the nearest unit: {~}.": "{} a la unidad más cercana: {}.",
  "To choose other links, {~}.": "Para elegir otros enlaces, {}.",
};
