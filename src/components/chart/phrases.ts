/** The engine's words for the verdict, the methods note and the sensitivity, with their Spanish. */
import { PHRASES, SPANISH_PHRASES } from "../../engine/report/phrases.js";
import { defineStrings } from "../words/strings.js";

defineStrings({ en: PHRASES, es: SPANISH_PHRASES });
