import type { Templates } from "../translate.js";

/** Columns, ids, numbers and joins. */
export const COLUMNS: Templates = {
  "Every population in column {} of {@} is 0.": "Todas las poblaciones de la columna {} de {} son 0.",
  "Name another column with --population.": "Indique otra columna con --population.",
  "No figure depends on {@}: none of its columns was taken ({*}).":
    "Ninguna cifra depende de {}: no se tomó ninguna de sus columnas ({}).",
  "To use one, name it with --population, --votes, --regions or --plan.":
    "Para usar una, indíquela con --population, --votes, --regions o --plan.",
  "The setting --{} has no effect without --{}.": "El ajuste --{} no tiene efecto sin --{}.",
  "The columns are {*}.": "Las columnas son {}.",
  "There are no columns.": "No hay columnas.",
  'There is no column "{}" in {@}.': "No hay ninguna columna «{}» en {}.",
  "Give --{} one that exists.": "Indique en --{} una que exista.",
  "{@} has several pairs of coordinates, and they differ: {*}.":
    "{} tiene varios pares de coordenadas, y no coinciden: {}.",
  "Choose one with --longitude and --latitude.": "Elija uno con --longitude y --latitude.",
  "{@}: the coordinate in column {} is missing.": "{}: falta la coordenada de la columna {}.",
  '{@}: the coordinate in column {} is "{}", not a number.':
    "{}: la coordenada de la columna {} es «{}», que no es un número.",
  "Give decimal degrees, such as -93.6 and 41.6, or remove the row.":
    "Use grados decimales, como -93.6 y 41.6, o elimine la fila.",
  "{@}, {@}: the id {} in column {} was rounded by a spreadsheet, and its digits are lost.":
    "{}, {}: una hoja de cálculo redondeó el código {} de la columna {}, y sus dígitos se han perdido.",
  "Download the file again, and use it unopened or import that column as text.":
    "Vuelva a descargar el archivo y úselo sin abrirlo, o importe esa columna como texto.",
  "{@} is the census site's table as displayed, which has no ids.":
    "{} es la tabla tal como la muestra el sitio del censo, que no tiene códigos.",
  "Download it with the ZIP button instead, and give that zip as it is.":
    "Descárguela con el botón ZIP y use ese zip tal cual.",
  "No id in {@} matches a unit: column {} has ids such as {*}, and the units have ids such as {*}.":
    "Ningún código de {} corresponde a una unidad: la columna {} tiene códigos como {}, y los de las unidades son como {}.",
  "These look like {~}, and the units like {~}.": "Los primeros parecen de {}, y los de las unidades, de {}.",
  "Give a file for the same units, or name the matching columns with --{} and --id.":
    "Use un archivo de las mismas unidades, o indique las columnas que se corresponden con --{} y --id.",
  "{@} has no row for {~}: {*}.": "{} no tiene fila para {}: {}.",
  "{@} has no district for {~}: {*}.": "{} no tiene distrito para {}: {}.",
  "Its ids that match no unit: {*}.": "Códigos suyos que no corresponden a ninguna unidad: {}.",
  "Add a row for each, and check that both files are for the same state and census year.":
    "Añada una fila por unidad y compruebe que ambos archivos son del mismo estado y del mismo año censal.",
  "{@} was joined on {}, a row number, which is right only if it was made from the very file of the units.":
    "{} se unió por {}, un número de fila, lo que solo es correcto si se creó a partir del propio archivo de las unidades.",
  "Confirm it with --{}, or name a column of real ids.":
    "Confírmelo con --{}, o indique una columna de códigos auténticos.",
  "{@} has duplicate rows that agree, each counted once, for {*}.":
    "{} tiene filas duplicadas que coinciden, contadas una sola vez, para {}.",
  "{@} has the duplicate id {} in column {}: {@} and {@}.":
    "{} tiene repetido el código {} en la columna {}: {} y {}.",
  "If they are parts of one unit, dissolve them into one feature.":
    "Si son partes de una misma unidad, fusiónelas en una sola entidad.",
  "If not, give each its own id, or name a column of unique ids with --id.":
    "Si no, asigne a cada una su propio código, o indique con --id una columna de códigos únicos.",
  "Keep one row for each unit, or name a column of unique ids.":
    "Conserve una fila por unidad, o indique una columna de códigos únicos.",
  "{@} has no rows of data.": "{} no tiene filas de datos.",
  "Give --{} a file that has some.": "Indique en --{} un archivo que las tenga.",
  "{@} has no column of unit ids.": "{} no tiene ninguna columna de códigos de unidad.",
  "Add one.": "Añada una.",
  "{@} can be joined to the units in two ways that disagree: {}, or {}.":
    "{} se puede unir a las unidades de dos formas que no coinciden: {} o {}.",
  "Choose the file's column with --{}, and the units' with --id.":
    "Elija la columna del archivo con --{} y la de las unidades con --id.",
  "{@} has only one column.": "{} tiene una sola columna.",
  "Give two unit ids on each row, under the header from,to.":
    "Ponga dos códigos de unidad en cada fila, bajo el encabezado from,to.",
  '{@}, {@}: no unit has the id "{}".': "{}, {}: ninguna unidad tiene el código «{}».",
  "Give two unit ids on each row, such as {}.": "Ponga dos códigos de unidad en cada fila, como {}.",
  '{@}: the {~} in column {} is "{}", which may hold a decimal mark or a thousands separator.':
    "{}: el valor de {} de la columna {} es «{}», que puede llevar un separador decimal o uno de miles.",
  "Say which mark is the decimal one, with --decimal point or --decimal comma.":
    "Indique cuál es el separador decimal, con --decimal point o --decimal comma.",
  "{@}: the {~} in column {} is missing.": "{}: falta el valor de {} de la columna {}.",
  "{@}: the {~} in column {} is negative ({}).": "{}: el valor de {} de la columna {} es negativo ({}).",
  '{@}: the {~} in column {} is "{}", not a number.':
    "{}: el valor de {} de la columna {} es «{}», que no es un número.",
  "Give a number, or 0 where there are none.": "Ponga un número, o 0 si no hay nada que contar.",
  "{@} has no columns that are recognised as longitude and latitude.":
    "{} no tiene columnas que se reconozcan como longitud y latitud.",
  "Name them with --longitude and --latitude, or add a column of ZIP codes or towns.":
    "Indíquelas con --longitude y --latitude, o añada una columna de códigos postales o de localidades.",
  "Several columns could be the population, and they differ: {&}.":
    "Varias columnas podrían ser la población, y no coinciden: {}.",
  "Choose one with --population.": "Elija una con --population.",
  "The population is column {} of {@}, and not {*}.": "La población es la columna {} de {}, y no {}.",
  "Choose another with --population.": "Elija otra con --population.",
  "The population could be {@} of {}, or in {@}: {&}.":
    "La población podría ser {} de {}, o estar en {}: {}.",
  "{@} has no column that is recognised as the population.":
    "{} no tiene ninguna columna que se reconozca como la población.",
  "Name one with --population, or bring a table that has one with --table, such as table P1 of the 2020 Decennial Census (Redistricting Data, PL 94-171) for these {~}, from data.census.gov.":
    "Indique una con --population, o aporte con --table una tabla que la tenga, como la tabla P1 del censo decenal de 2020 (Redistricting Data, PL 94-171) por {}, de data.census.gov.",
  "The units have no county column, and their ids are not census ids, which would show the county.":
    "Las unidades no tienen columna de condado, y sus códigos no son los del censo, que lo indicarían.",
  "Give --regions the name of a column.": "Indique en --regions el nombre de una columna.",
  "Column {} is blank for every unit.": "La columna {} está vacía en todas las unidades.",
  "Name another column with --regions.": "Indique otra columna con --regions.",
  "{@} has no recognised id column, so its units are numbered in order.":
    "{} no tiene ninguna columna de códigos reconocible, así que sus unidades se numeran por orden.",
  "Name one with --id.": "Indique una con --id.",
  "{@} has no unit in {}: its census ids start with {*}, not {}.":
    "{} no tiene ninguna unidad en {}: sus códigos censales empiezan por {}, no por {}.",
  "Choose the units' own state with --state, or none.":
    "Elija con --state el estado de las unidades, o no elija ninguno.",
  "{@} covers several states.": "{} abarca varios estados.",
  "Its {~} in {} were kept, and {#} left out.":
    "Se conservó lo que corresponde a {2} ({1}) y se omitió el resto ({3}).",
  "{@} covers several states, and all were kept.": "{} abarca varios estados, y se conservaron todos.",
  "Choose one with --state.": "Elija uno con --state.",
  "{@} has a row for each part of {~}: {*}.": "{} tiene una fila por cada parte de {}: {}.",
  "The parts were put together, and their people counted once.":
    "Las partes se unieron y su población se contó una sola vez.",
  "{@} has {~}; there must be at least 2, and the limit is {#}.":
    "{} tiene {}; debe haber al menos 2, y el límite es {}.",
  "Give the counties, tracts, block groups or precincts of one state.":
    "Use los condados, sectores censales, grupos de manzanas o precintos electorales de un solo estado.",
  "{@}, {@}: the id in column {} is missing.": "{}, {}: falta el código de la columna {}.",
  "Give it one, or name another column with --id.": "Asígnele uno, o indique otra columna con --id.",
  "{@} has {~} for no unit, left out: {*}.":
    "{} tiene {} sin unidad correspondiente; se omite lo siguiente: {}.",
  "Several tables have a column {}, and they differ: {*}.":
    "Varias tablas tienen una columna {}, y no coinciden: {}.",
  "Give --{} one of these names.": "Indique en --{} uno de estos nombres.",
  'The setting votes cannot be "{}".': "El ajuste votes no puede ser «{}».",
  "Give --votes two columns, such as dem,rep.": "Indique en --votes dos columnas, como dem,rep.",
  "The votes were not used.": "No se usaron los votos.",
};
