import { createStudy, type Study } from "../../engine/study/study.js";
import { ancestors } from "./ancestors.js";
import { onePerPage } from "../element/one-per-page.js";

/** A `<postal-study>`. Its study is undefined until it is upgraded. */
type Declaration = Element & { study?: Study };

const TAG = "postal-study";

/** The declarations on the page. A query would miss those in shadow roots. */
const declarations = onePerPage("declarations", new Set<Declaration>());
const examples = onePerPage("examples", new WeakMap<Document, Study>());

/** Called when a lookup may give another answer. */
export const lookupWatchers = onePerPage("lookupWatchers", new Set<() => void>());

/** Records that a declaration has come, gone, or changed its id or its study. */
export function declarationChanged(declaration: Declaration): void {
  if (declaration.isConnected) declarations.add(declaration);
  else declarations.delete(declaration);
  for (const watcher of lookupWatchers) watcher();
}

/** By shape, because it may come from another copy of the package. */
export function isStudy(value: unknown): value is Study {
  const study = value as Study | null | undefined;
  return typeof study?.ready === "function" && typeof study.addEventListener === "function";
}

/**
 * The study that `id` names, else the one around the element, else the page's only one, else the Iowa
 * example. It is "pending" while the parser may yet bring the answer.
 */
export function findStudy(element: Element, id: string): Study | "pending" | "missing" {
  const document = element.ownerDocument;
  const around = ancestors(element);
  const studyOf = (declaration: Declaration) => declaration.study ?? "pending";
  const parsing = document.readyState === "loading";
  const onPage = [...new Set([...document.querySelectorAll(TAG), ...declarations])].filter(
    (declaration) => declaration.ownerDocument === document,
  );

  if (id) {
    // Ids are scoped to a shadow root, so the nearest root that has the id wins.
    const named = onPage.filter((declaration) => declaration.id === id);
    for (const root of new Set(around.map((ancestor) => ancestor.getRootNode()))) {
      const found = named.find((declaration) => declaration.getRootNode() === root);
      if (found) return studyOf(found);
    }
    return parsing ? "pending" : "missing";
  }
  const wrapper = around.find((ancestor) => ancestor.localName === TAG);
  if (wrapper) return studyOf(wrapper);
  if (parsing) return "pending";
  if (onPage.length === 1) return studyOf(onPage[0]);
  if (!examples.has(document)) examples.set(document, createStudy());
  return examples.get(document)!;
}
