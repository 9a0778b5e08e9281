import type { Dataset } from "../model.js";
import type { Settings, StudyOptions } from "../settings.js";

/** How closely `auto` finds the share, unless it is told. */
const AUTO_PRECISION = 0.02;

function isBlank(option: unknown): boolean {
  return option == null || (typeof option === "string" && option.trim() === "");
}

/**
 * Settings with the defaults that depend on the data and the method, wherever the options leave them blank.
 * A saved study holds its own, and they stand.
 */
export function suited(settings: Settings, options: StudyOptions, { census }: Dataset): Settings {
  if (settings.saved !== null) return settings;
  const isRealState = !!census && (census.level !== "county" || settings.pack !== null);
  const method = isRealState && isBlank(options.method) ? "auto" : settings.method;
  const precision = method === "auto" && isBlank(options.precision) ? AUTO_PRECISION : settings.precision;
  return { ...settings, method, precision };
}
