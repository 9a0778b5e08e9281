import { defineStrings } from "../core/strings.js";

defineStrings({
  en: {
    "verdict.title": "Where the plan stands",
    "verdict.interim": "Provisional: sampling has not finished",
    "verdict.empty": "To see where the reference plan stands, sample other admissible plans.",
    "verdict.soFar": "{label}, so far: {value}",
    "verdict.chains": "Each chain’s own answer, not converged",
    "verdict.others": "On other scores",
    "verdict.lower": "Sampled plans scoring lower",
    "verdict.tied": "{share} tie",
    "verdict.methods": "Methods note",
    "verdict.copy": "Copy",
    "verdict.copied": "Copied",
    "verdict.selected": "Selected: copy it by hand",
  },
  es: {
    "verdict.title": "Dónde se sitúa el plan",
    "verdict.interim": "Provisional: el muestreo no ha terminado",
    "verdict.empty": "Para ver dónde se sitúa el plan de referencia, muestree otros planes admisibles.",
    "verdict.soFar": "{label}, por ahora: {value}",
    "verdict.chains": "La respuesta de cada cadena, sin converger",
    "verdict.others": "En otras medidas",
    "verdict.lower": "Planes con un valor menor",
    "verdict.tied": "{share} empata",
    "verdict.methods": "Nota metodológica",
    "verdict.copy": "Copiar",
    "verdict.copied": "Copiada",
    "verdict.selected": "Seleccionada: cópiela a mano",
  },
});
