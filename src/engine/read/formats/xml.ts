import { DOMParser, type Document } from "@xmldom/xmldom";
import { InputError } from "../../errors.js";

/** Entities that a file declares are never expanded, so it can neither grow nor reach for another file. */
export function parseXml(name: string, text: string): Document {
  let line: number | undefined;
  // The parser goes on past a stray ampersand or an unknown entity, and throws where the structure is broken.
  const onError = (_level: string, _message: string, context: { locator?: { lineNumber?: number } }) => {
    line = context.locator?.lineNumber;
  };
  try {
    return new DOMParser({ onError }).parseFromString(text.trimStart(), "text/xml");
  } catch {
    throw new InputError(
      `${name} is not valid XML, from line ${line || 1}.`,
      "If it was cut short, download or export it again.",
    );
  }
}
