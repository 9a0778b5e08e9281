import type { CSSResult, CSSResultOrNative } from "lit";

/** Styles a shadow root in another window's document, which refuses the sheets that Lit made in this one. */
export function adoptForeignStyles(root: ShadowRoot, styles: CSSResultOrNative[]): void {
  const view = root.ownerDocument.defaultView;
  if (!view) return;
  root.adoptedStyleSheets = styles.map((style) => {
    const sheet = new view.CSSStyleSheet();
    sheet.replaceSync((style as CSSResult).cssText);
    return sheet;
  });
}
