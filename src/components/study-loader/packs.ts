/** The packs that a page can reach: `index.json` lists them, and `XX.pack` is a state's. */
import type { ReactiveControllerHost } from "lit";

export class Packs {
  /** The states that have one. Null until that is known. */
  states: string[] | null = null;

  #base: string | null | undefined;

  constructor(private readonly host: ReactiveControllerHost) {}

  /** Without an address, of the element's or of the page's, nothing is requested. */
  lookAt(given: string | null): void {
    const base =
      given ?? document.querySelector<HTMLMetaElement>('meta[name="traveling-mailman-packs"]')?.content;
    if ((base || null) === this.#base) return;
    this.#base = base || null;
    this.states = base ? null : [];
    if (base) void this.#list(base);
  }

  /** Rejects with the server's own words where it has any, as when a download failed. */
  async fetch(state: string): Promise<File> {
    const name = `${state}.pack`;
    const response = await fetch(this.#url(name)).catch(() => null);
    if (response?.ok) return new File([await response.arrayBuffer()], name);
    const isText =
      response?.status === 502 && /^text\/plain/.test(response.headers.get("content-type") ?? "");
    throw new Error(
      isText
        ? await response.text()
        : `${this.#url(name)} could not be fetched. Check the connection, and choose the state again.`,
    );
  }

  #url(name: string): string {
    return this.#base!.replace(/\/?$/, "/") + name;
  }

  async #list(base: string): Promise<void> {
    const index = await fetch(this.#url("index.json"))
      .then((response) => response.json())
      .catch(() => null);
    if (base !== this.#base) return;
    this.states = Array.isArray(index?.states) ? index.states : [];
    this.host.requestUpdate();
  }
}
