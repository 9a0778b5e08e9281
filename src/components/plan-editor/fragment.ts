import type { ReactiveController, ReactiveElement } from "lit";

const KEY = "postal-plan";

/** The keys of the editors on the page. */
const taken = new Set<string>();

/** An editor's own `key=code` among the parts of the URL's fragment. It leaves the other parts as they are. */
export class Fragment implements ReactiveController {
  private key = "";

  constructor(
    private readonly host: ReactiveElement,
    private readonly changed: () => void,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    const stem = this.host.id ? `${KEY}-${encodeURIComponent(this.host.id)}` : KEY;
    // Editors without an id are numbered in the order in which they join the page, and keep that when moved.
    this.key ||= stem;
    for (let n = 2; taken.has(this.key); n++) this.key = `${stem}-${n}`;
    taken.add(this.key);
    addEventListener("hashchange", this.changed);
  }

  hostDisconnected(): void {
    taken.delete(this.key);
    removeEventListener("hashchange", this.changed);
  }

  read(): string | null {
    return (
      this.parts()
        .find((part) => this.isOwn(part))
        ?.slice(this.key.length + 1) ?? null
    );
  }

  /** The page's address with this code, or with null without one. */
  link(code: string | null): string {
    const parts = this.parts().filter((part) => !this.isOwn(part));
    if (code) parts.push(`${this.key}=${code}`);
    return location.href.split("#")[0] + (parts.length > 0 ? `#${parts.join("&")}` : "");
  }

  write(code: string | null): void {
    if (code === this.read()) return;
    try {
      // Unlike a change of `location.hash`, this neither scrolls, nor wakes a router, nor fills the history.
      history.replaceState(history.state, "", this.link(code));
    } catch {
      // A sandboxed frame may refuse. The link can still be copied.
    }
  }

  private parts(): string[] {
    return location.hash ? location.hash.slice(1).split("&") : [];
  }

  private isOwn(part: string): boolean {
    return part.startsWith(`${this.key}=`);
  }
}
