import type { Violation } from "../../engine/results.js";
import type { FigureContext } from "../figure/figure.js";
import { defineStrings } from "./strings.js";

type Words = Pick<FigureContext, "t" | "format">;

/** The rules that a plan breaks, in words. Of a district with no units, only that is said. */
export function reasons(violations: readonly Violation[], words: Words): string[] {
  const isVacant = ({ rule, value }: Violation): boolean => rule === "contiguity" && value === 0;
  const vacant = new Set(violations.filter(isVacant).map(({ district }) => district));
  return violations
    .filter((violation) => isVacant(violation) || !vacant.has(violation.district))
    .map((violation) => reason(violation, words));
}

function reason({ rule, district: label, value, bound }: Violation, { t, format }: Words): string {
  const district = label ?? "";
  /** Enough decimals to tell the value from its bound. */
  const apart = (write: (x: number, digits: number) => string, least: number): number => {
    let digits = least;
    while (digits < 6 && write(Math.abs(value), digits) === write(bound, digits)) digits++;
    return digits;
  };
  if (rule === "population") {
    const least = bound < 0.001 ? 3 : 1;
    const share = format.percent(Math.abs(value), apart(format.percent, least));
    return t(value > 0 ? "rule.over" : "rule.under", {
      district,
      value: share,
      bound: format.setting(bound),
    });
  }
  if (rule === "compactness") {
    const digits = apart(format.number, 3);
    return t("rule.compactness", {
      district,
      value: format.number(value, digits),
      bound: format.number(bound, digits),
    });
  }
  return t(value === 0 ? "rule.vacant" : `rule.${rule}`, { district, value, bound });
}

defineStrings({
  en: {
    "rule.over": "District {district} is {value} above the ideal population; the limit is {bound}.",
    "rule.under": "District {district} is {value} below the ideal population; the limit is {bound}.",
    "rule.contiguity": "District {district} is in {value} separate parts.",
    "rule.vacant": "District {district} has no units.",
    "rule.compactness": "District {district} is not compact enough: Polsby-Popper {value}, below {bound}.",
    "rule.districts": "The plan has {value} districts, and the study asks for {bound}.",
    "reader.rule.compactness": "District {district} is not round enough: it scores {value}, below {bound}.",
  },
  es: {
    "rule.over": "El distrito {district} supera en un {value} la población ideal; el límite es el {bound}.",
    "rule.under":
      "El distrito {district} queda un {value} por debajo de la población ideal; el límite es el {bound}.",
    "rule.contiguity": "El distrito {district} tiene {value} partes separadas.",
    "rule.vacant": "El distrito {district} no tiene unidades.",
    "rule.compactness":
      "El distrito {district} no es lo bastante compacto: Polsby-Popper de {value}, menos de {bound}.",
    "rule.districts": "El plan tiene {value} distritos y el estudio pide {bound}.",
    "reader.rule.compactness":
      "El distrito {district} no es lo bastante redondo: obtiene {value}, menos de {bound}.",
  },
});
