/** Registers an element, unless a second copy of the script already has or there is no registry. */
export function define(tag: string, constructor: CustomElementConstructor): void {
  if (typeof customElements !== "undefined" && !customElements.get(tag))
    customElements.define(tag, constructor);
}
