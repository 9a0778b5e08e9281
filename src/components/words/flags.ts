import { dashed, SETTING_NAMES } from "../../engine/settings.js";

const FLAG =
  /(?<![\w-])--([a-z][a-z-]*[a-z])(?: (\d+(?:[.,]\d+)*|(?:XX|N|FILE|COLUMN|recom|auto|local|paper|random|point|comma)\b))?/g;
const SETTINGS = new Set(SETTING_NAMES.map(dashed));

/** The engine's messages name a setting by the command's flag. In a page it is an attribute of the study. */
export function withAttributes(message: string): string {
  return message.replace(FLAG, (flag, name: string, value?: string) => {
    if (!SETTINGS.has(name)) return flag;
    const attribute = name === "id" ? "id-column" : name;
    return value ? `${attribute}="${value}"` : `“${attribute}”`;
  });
}
