import type { Templates } from "../translate.js";

/** Files that cannot be fetched, unpacked or parsed. */
export const FILES: Templates = {
  'The encoding "{}" is not known.': "No se conoce la codificación «{}».",
  "Give --encoding a name such as utf-8, utf-16le, windows-1252, cp850 or macintosh.":
    "Indique en --encoding un nombre como utf-8, utf-16le, windows-1252, cp850 o macintosh.",
  "{@} is not in a format that can be read.": "{} no tiene un formato que se pueda leer.",
  "Give CSV in UTF-8, xlsx, Parquet, Arrow, GeoJSON, TopoJSON, GeoPackage, KML, graph JSON or a zipped shapefile.":
    "Use CSV en UTF-8, xlsx, Parquet, Arrow, GeoJSON, TopoJSON, GeoPackage, KML, un grafo en JSON o un shapefile en zip.",
  "{@} is damaged: it fails its checksum.": "{} está dañado: su suma de verificación no coincide.",
  "{@} is damaged: its part {} fails its checksum.":
    "{} está dañado: la suma de verificación de su parte {} no coincide.",
  "{@} is damaged: {~}.": "{} está dañado: {}.",
  "{@} is damaged: {}.": "{} está dañado: {}.",
  "Copy or download it again.": "Vuelva a copiarlo o descargarlo.",
  "Download it again.": "Vuelva a descargarlo.",
  "{@} cannot be unzipped: it is cut short or damaged.":
    "{} no se puede descomprimir: está incompleto o dañado.",
  "Download it again, or unpack it and zip it afresh.":
    "Vuelva a descargarlo, o descomprímalo y comprímalo de nuevo.",
  "Check the path given for --{}.": "Revise la ruta indicada en --{}.",
  "{} is a folder.": "{} es una carpeta.",
  "Give --{} a file in it, or a zip of the folder.":
    "Indique en --{} uno de sus archivos o un zip de la carpeta.",
  "The file {} does not exist.": "El archivo {} no existe.",
  "The file {} could not be read ({}).": "No se pudo leer el archivo {} ({}).",
  "Check the address given for --{}.": "Revise la dirección indicada en --{}.",
  "Check the address given for --{}: it must be that of the file itself.":
    "Revise la dirección indicada en --{}: debe ser la del propio archivo.",
  "Check the address given for --{}, the connection, and that its server allows requests from this page (CORS).":
    "Revise la dirección indicada en --{} y la conexión, y compruebe que el servidor admite solicitudes de esta página (CORS).",
  "{@} could not be fetched: the server said {}.": "No se pudo descargar {}: el servidor respondió {}.",
  "{@} could not be fetched.": "No se pudo descargar {}.",
  "{@} is a web page, not data.": "{} es una página web, no un archivo de datos.",
  "{@} is larger than the limit of {#} MB.": "{} supera el límite de {} MB.",
  "Keep one state and the columns that you need, or use larger units.":
    "Conserve un solo estado y las columnas que necesite, o use unidades más grandes.",
  "{@} unzips to more than the limit of {#} MB.": "Al descomprimirse, {} supera el límite de {} MB.",
  "{@} holds more than {#} files.": "{} contiene más de {} archivos.",
  "Zip only the data.": "Comprima solo los datos.",
  "{@} is protected by a password.": "{} está protegido con contraseña.",
  "Unpack it, and zip it afresh without one.": "Descomprímalo y comprímalo de nuevo sin ella.",
  "{@} is compressed by a method that cannot be read.":
    "{} está comprimido con un método que no se puede leer.",
  "Unpack it, and zip it afresh with the usual method, Deflate.":
    "Descomprímalo y comprímalo de nuevo con el método habitual, Deflate.",
  "{@} is empty.": "{} está vacío.",
  "Download or export it again.": "Vuelva a descargarlo o exportarlo.",
  "The setting --{} holds no data.": "El ajuste --{} no contiene datos.",
  "{@} could not be read ({}).": "No se pudo leer {} ({}).",
  "Choose it again.": "Vuelva a elegirlo.",
  "The setting --{} holds an object that refers to itself or is too large.":
    "El ajuste --{} contiene un objeto que se refiere a sí mismo o es demasiado grande.",
  "Give plain GeoJSON, an array of plain objects or a file.":
    "Use GeoJSON simple, un array de objetos simples o un archivo.",
  "The {} file of {@} is cut short or damaged.": "El archivo {} de {} está incompleto o dañado.",
  '{@} states the encoding "{}", which is not known, and was read as {}.':
    "{} declara la codificación «{}», que no se conoce, y se leyó como {}.",
  "If its names look wrong, give --encoding.": "Si los nombres se ven mal, indique --encoding.",
  '{@} has two different columns called "{}".': "{} tiene dos columnas distintas llamadas «{}».",
  "Rename or remove one.": "Cambie el nombre de una o elimínela.",
  "{@}, row {#}: a quote is never closed.": "{}, fila {}: hay unas comillas sin cerrar.",
  "Close or remove it.": "Ciérrelas o elimínelas.",
  "{@} is a SQLite database, but not a GeoPackage.": "{} es una base de datos SQLite, pero no un GeoPackage.",
  "Export the table as a GeoPackage, GeoJSON or CSV.": "Exporte la tabla como GeoPackage, GeoJSON o CSV.",
  "{@} holds no table of features or attributes, only tiles or views.":
    "{} no contiene tablas de entidades ni de atributos, solo teselas o vistas.",
  "Export the layer to a GeoPackage of its own.": "Exporte la capa a un GeoPackage aparte.",
  "{@} has views that cannot be read: {*}.": "{} tiene vistas que no se pueden leer: {}.",
  "To use one, export it as a layer.": "Para usar una, expórtela como capa.",
  "{@} may have been open in another program, and then lacks its latest edits.":
    "Puede que {} estuviera abierto en otro programa; en tal caso le faltan los últimos cambios.",
  "If so, close it there and give it again.": "Si es así, ciérrelo allí y vuelva a cargarlo.",
  "{@}, row {#}: there are {#} values under {#} column names.":
    "{}, fila {}: hay {} valores para {} nombres de columna.",
  'Put quotes around a value that holds the separator, such as "1,234".':
    'Ponga entre comillas los valores que contengan el separador, como "1,234".',
  "Put the .shp, .dbf and .prj files together in one zip, and give that.":
    "Reúna los archivos .shp, .dbf y .prj en un zip y use ese zip.",
  "Unpack it, or pack it as a zip.": "Descomprímalo o comprímalo como zip.",
  "Export it as GeoJSON, a zipped shapefile or CSV.": "Expórtelo como GeoJSON, shapefile en zip o CSV.",
  "Save it as .xlsx or CSV, with no password.": "Guárdelo como .xlsx o CSV, sin contraseña.",
  "Write it again with a newer pandas or R, or as CSV.":
    "Vuelva a guardarlo con una versión más reciente de pandas o R, o como CSV.",
  "Look for the same data as CSV or as a shapefile.": "Busque los mismos datos en CSV o como shapefile.",
  "Download the file that it points to.": "Descargue el archivo al que apunta.",
  "{@} is {~}, which cannot be read as it is.": "{} es {}, que no se puede leer tal cual.",
  "Download the file itself.": "Descargue el archivo en sí.",
  "{@} is XML of a kind that cannot be read.": "{} es un tipo de XML que no se puede leer.",
  "{@} is JSON nested more than {#} deep.": "{} es un JSON con más de {} niveles de anidación.",
  "Export it again.": "Vuelva a exportarlo.",
  "{@} is not valid JSON ({}).": "{} no es un JSON válido ({}).",
  "If it was cut short, download or export it again.":
    "Si quedó incompleto, vuelva a descargarlo o exportarlo.",
  "{@} is only a part of its layer: it says exceededTransferLimit.":
    "{} es solo una parte de su capa: indica exceededTransferLimit.",
  "Download the whole layer, or fetch every page with resultOffset and join them.":
    "Descargue la capa entera, u obtenga todas las páginas con resultOffset y únalas.",
  '{@} is a server\'s error message, not data: "{}".':
    "{} no contiene datos, sino el mensaje de error de un servidor: «{}».",
  "{@} is JSON of a kind that cannot be read.": "{} es un tipo de JSON que no se puede leer.",
  "Give GeoJSON, TopoJSON, Esri JSON, a GerryChain graph, a Districtr plan or an array of objects.":
    "Use GeoJSON, TopoJSON, JSON de Esri, un grafo de GerryChain, un plan de Districtr o un array de objetos.",
  "Keep one state and the columns that you need.": "Conserve un solo estado y las columnas que necesite.",
  "{@} is larger than the limit of {#} rows or {#} cells.": "{} supera el límite de {} filas o {} celdas.",
  "{@} has more than the limit of {#} columns.": "{} supera el límite de {} columnas.",
  "{@} has a value longer than the limit of {#} characters.":
    "{} tiene un valor que supera el límite de {} caracteres.",
  "Remove that column, or look for a quote that is never closed.":
    "Elimine esa columna o busque unas comillas sin cerrar.",
  "{@} is cut short or damaged.": "{} está incompleto o dañado.",
  '{@} is only a part of the answer: it says "{}".': "{} es solo una parte de la respuesta: indica «{}».",
  "Run the query again, with a longer timeout or a smaller area.":
    "Repita la consulta con más tiempo de espera o un área menor.",
  "{@} is compressed with {}, which cannot be read.": "{} está comprimido con {}, que no se puede leer.",
  "Write it again with Snappy, Zstandard or gzip.": "Vuelva a guardarlo con Snappy, Zstandard o gzip.",
  "{@} is a workbook that cannot be read.": "{} es un libro de Excel que no se puede leer.",
  "Save it again, or save it as CSV.": "Vuelva a guardarlo, o guárdelo como CSV.",
  "{@} has hidden sheets, which were not read: {*}.": "{} tiene hojas ocultas, que no se leyeron: {}.",
  "{@} is not valid XML, from line {#}.": "{} no es un XML válido a partir de la línea {}.",
  "{@} is an archive within an archive.": "{} es un archivo comprimido dentro de otro.",
  "Unpack the outer one.": "Descomprima el exterior.",
  "Save it as .xlsx or CSV.": "Guárdelo como .xlsx o CSV.",
  "It is a file geodatabase: export the layer as a GeoPackage or a shapefile.":
    "Es una geodatabase de archivos: exporte la capa como GeoPackage o shapefile.",
  "Unpack it, and give the file that holds the data.":
    "Descomprímalo y use el archivo que contiene los datos.",
  "{@} holds no shapefile, GeoJSON or table.": "{} no contiene ningún shapefile, GeoJSON ni tabla.",
  "{@} is not UTF-8 and was read as Windows-1252.": "{} no está en UTF-8 y se leyó como Windows-1252.",
  "{@} was used for --{}, and not {*}.": "Se usó {} para --{}, y no {}.",
  "To use another, give it as a file of its own.": "Para usar otra capa, cárguela como archivo aparte.",
};
