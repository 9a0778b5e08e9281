/** The element and those around it, through shadow roots, innermost first. */
export function ancestors(element: Element): Element[] {
  const found: Element[] = [];
  for (let at: Element | undefined = element; at;) {
    found.push(at);
    at = at.parentElement ?? (at.parentNode as ShadowRoot | null)?.host;
  }
  return found;
}
