import type { Templates } from "../translate.js";

/** Networks, sampling and what a run's diagnostics say. */
export const RUNS: Templates = {
  "The loops among these points would take too long to find: too many pairs face each other across empty space, as they do along densely sampled lines or across oceans, or lie a hair apart.":
    "Hallar los ciclos entre estos puntos llevaría demasiado tiempo: hay demasiados pares enfrentados a través de un espacio vacío, como ocurre en líneas con muchos puntos o a ambos lados de un océano, o casi superpuestos.",
  "Use fewer points or a smaller region, or round the coordinates.":
    "Use menos puntos o una región menor, o redondee las coordenadas.",
  "The paper's network would have more than {#} links.": "La red del artículo tendría más de {} enlaces.",
  "Give --network paper to score it all the same.": "Indique --network paper para evaluarla de todos modos.",
  "So many points share a location that more than {#} pairs of them are within a metre.":
    "Tantos puntos comparten ubicación que más de {} pares están a menos de un metro.",
  "Keep one point for each location.": "Conserve un punto por ubicación.",
  "At an ε of {#} m the network would have more than {#} edges.":
    "Con un ε de {} m, la red tendría más de {} enlaces.",
  "Set --epsilon to {} m or less, lower --percentile, or use fewer points.":
    "Fije --epsilon en {} m o menos, reduzca --percentile o use menos puntos.",
  "All the points are at one location, so they give no ε.":
    "Todos los puntos están en el mismo lugar, así que no dan ningún ε.",
  "Check the columns of longitude and latitude, or give points at two or more locations.":
    "Revise las columnas de longitud y latitud, o aporte puntos de dos lugares o más.",
  "There is no point, and a network needs at least two.":
    "No hay ningún punto, y una red necesita al menos dos.",
  "There is only one point, and a network needs at least two.":
    "Solo hay un punto, y una red necesita al menos dos.",
  "Give --points a file with two or more points inside the units.":
    "Indique en --points un archivo con dos puntos o más dentro de las unidades.",
  "Its network has too few links to rank a plan.":
    "Su red tiene muy pocos enlaces para situar un plan entre los demás.",
  "The sampled plans cut too few different numbers of its links to rank a plan.":
    "El número de sus enlaces que cortan los planes muestreados varía demasiado poco para situar un plan entre ellos.",
  "A single flip can never move {~} with more than {#} people: {*}.":
    "Un cambio de una sola unidad nunca puede mover {} con más de {} personas: {}.",
  "The start fixes which of them share a district, so flip chains cannot converge.":
    "El plan inicial fija cuáles comparten distrito, así que las cadenas flip no pueden converger.",
  "Use --method recom for a verdict.": "Use --method recom para obtener un veredicto.",
  "The run was stopped at its time limit, before its planned end.":
    "El muestreo se detuvo al agotar su tiempo, antes del final previsto.",
  "The run was stopped on request, before its planned end.":
    "El muestreo se detuvo a petición del usuario, antes del final previsto.",
  "It can be saved and continued.": "Se puede guardar y continuar.",
  "No chain has left its starting plan, so the run has not converged.":
    "Ninguna cadena ha salido de su plan inicial, así que el muestreo no ha convergido.",
  "The run has not converged: R-hat is {#}, where under {#} is needed, and the chains disagree, with means from {#} to {#} cut edges.":
    "El muestreo no ha convergido: R-hat es {} y debe ser menor que {}, y las cadenas discrepan, con medias de entre {} y {} cortes.",
  "The run has not converged: R-hat is {#}, where under {#} is needed, as the halves of the chain disagree.":
    "El muestreo no ha convergido: R-hat es {} y debe ser menor que {}, pues las dos mitades de la cadena discrepan.",
  "The effective sample size is {#}, where {#} are needed.":
    "El tamaño efectivo de la muestra es {}, y se necesita {}.",
  "The budget of {#} steps for each chain ended before the share was known to ±{#} points.":
    "El límite de {} pasos por cadena se agotó antes de conocer la proporción con un margen de ±{} puntos.",
  "The budget of {#} steps for each chain ended before the run was long enough.":
    "El límite de {} pasos por cadena se agotó antes de que el muestreo fuera lo bastante largo.",
  "Give --steps to run longer.": "Indique --steps para prolongarlo.",
  "Only {#} of proposals were accepted, so the chains move slowly.":
    "Solo se aceptó el {} de las propuestas, así que las cadenas avanzan despacio.",
  "A looser --tolerance or --compactness-slack would help.":
    "Ayudaría ampliar --tolerance o --compactness-slack.",
  "A looser --tolerance would help.": "Ayudaría ampliar --tolerance.",
  "One chain cannot show whether the result depends on its start.":
    "Una sola cadena no permite saber si el resultado depende del plan inicial.",
  "Use --chains 4.": "Use --chains 4.",
  "Only accepted steps were recorded, as in the paper.":
    "Solo se registraron los pasos aceptados, como en el artículo.",
  "That favours plans from which the chain moves easily.":
    "Eso favorece los planes de los que la cadena sale con facilidad.",
  "The chains have not converged on {*}.": "Las cadenas no han convergido en {}.",
  "Run more steps before quoting those ranks.": "Ejecute más pasos antes de citar esas posiciones.",
  "No plans have been sampled yet.": "Aún no se ha muestreado ningún plan.",
  "Sample an ensemble first.": "Muestree antes un conjunto de planes.",
  "This run has no range.": "Este muestreo no tiene rango.",
  "This run has no places.": "Este muestreo no tiene lugares.",
  "That takes points, a reference plan and enough links to rank it; a range also takes a finished run with --variants above 0.":
    "Hacen falta puntos, un plan de referencia y suficientes enlaces para situarlo; el rango requiere además un muestreo terminado con --variants mayor que 0.",
  "The {} sampler counts split regions but does not avoid them.":
    "El método {} cuenta las regiones divididas, pero no evita dividirlas.",
  "Use --method auto or recom for that.": "Para eso, use --method auto o recom.",
  "A chain accepted no step after its burn-in, so it has no samples.":
    "Una cadena no aceptó ningún paso tras el calentamiento, así que no tiene muestras.",
  "Give more --steps, leave out --accepted-only, or loosen --tolerance.":
    "Aumente --steps, omita --accepted-only o amplíe --tolerance.",
  "A burn-in of {#} leaves none of the {#} steps to sample.":
    "Un calentamiento de {} no deja ninguno de los {} pasos para el muestreo.",
  "Give more --steps, which count the burn-in, or a shorter --burn-in.":
    "Aumente --steps, que incluye el calentamiento, o reduzca --burn-in.",
  "No admissible plan was found within the budget of {#} attempts: none had {#} connected districts within {#} of the ideal population and at or above the Polsby-Popper floor of {#}.":
    "No se halló ningún plan admisible en {} intentos: ninguno tenía {} distritos contiguos a no más del {} de la población ideal y con un índice de Polsby-Popper de al menos {}.",
  "No admissible plan was found within the budget of {#} attempts: none had {#} connected districts within {#} of the ideal population.":
    "No se halló ningún plan admisible en {} intentos: ninguno tenía {} distritos contiguos a no más del {} de la población ideal.",
  "The nearest had a deviation of {#} and a lowest score of {#}.":
    "El que más se acercó tenía una desviación del {} y un índice mínimo de {}.",
  "The nearest had a deviation of {#}.": "El que más se acercó tenía una desviación del {}.",
  "That plan would be admissible with {*}.": "Ese plan sería admisible con {}.",
  "Finer units also help.": "También ayuda usar unidades más pequeñas.",
  "k-means needs the units' coordinates, and this graph has none.":
    "k-means necesita las coordenadas de las unidades, y este grafo no las tiene.",
  "Use --start random.": "Use --start random.",
  "There is no reference plan to start from.": "No hay plan de referencia del que partir.",
  "Give --plan, or another --start.": "Indique --plan u otro valor de --start.",
  "The plan {@} has {~}, so it cannot start chains of {#}.":
    "El plan {} tiene {}, así que no puede iniciar cadenas de {}.",
  "Give another --start, or leave it out.": "Indique otro valor de --start, u omítalo.",
  "The starting plan {@} is not admissible, so the chains start from admissible plans made from it.":
    "El plan inicial {} no es admisible, así que las cadenas parten de planes admisibles derivados de él.",
  "The number of districts, {#}, is an estimate from the population.":
    "El número de distritos, {}, es una estimación a partir de la población.",
  "Give --districts to set it.": "Indique --districts para fijarlo.",
  "The search for a start failed for {#} of {#} chains, which share another's.":
    "No se halló plan inicial para {} de {} cadenas, que comparten el de otra.",
  "Admissible plans are scarce under these rules, and the chains may agree without having reached them all.":
    "Con estas reglas escasean los planes admisibles, y las cadenas pueden coincidir sin haberlos alcanzado todos.",
  "There is no chain {}.": "No existe la cadena {}.",
  "Give one from 0 to {#}.": "Indique un valor entre 0 y {}.",
  "Chain {} has no step {}.": "La cadena {} no tiene el paso {}.",
  "The run was reset.": "El muestreo se reinició.",
  "The search was stopped before its end.": "La búsqueda se detuvo antes de terminar.",
  "The run was stopped before its first sample.": "El muestreo se detuvo antes de su primera muestra.",
  "A sensitivity analysis needs a reference plan with the ensemble's number of districts.":
    "Un análisis de sensibilidad requiere un plan de referencia con tantos distritos como los planes muestreados.",
  "Give --plan, and leave out --districts.": "Indique --plan y omita --districts.",
  "The run was stopped before this setting.": "El análisis se detuvo antes de llegar a este ajuste.",
  "There are no points to link into a network.": "No hay puntos que enlazar en una red.",
  "Give --points FILE, or --state XX for the bundled stand-in points.":
    "Indique --points FILE, o --state XX para usar los puntos sustitutos incluidos.",
};
