import type { ReactiveController, ReactiveElement } from "lit";

/** The keys of the elements on the page. */
const taken = new Set<string>();

/** An element's own `key=code` among the parts of the URL's fragment. It leaves the other parts as they are. */
export class Fragment implements ReactiveController {
  private key = "";
  /** The code that was last read or written. It is put back when a link within the page replaces the fragment. */
  private held: string | null = null;

  constructor(
    private readonly host: ReactiveElement & { noLink: boolean },
    private readonly stem: string,
    private readonly changed: () => void,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    const isFirst = !this.key;
    const stem = this.host.id ? `${this.stem}-${encodeURIComponent(this.host.id)}` : this.stem;
    // Elements without an id are numbered in the order in which they join the page, and keep that when moved.
    this.key ||= stem;
    for (let n = 2; taken.has(this.key); n++) this.key = `${stem}-${n}`;
    taken.add(this.key);
    addEventListener("hashchange", this.follow);
    // An element that is far from the screen would never wake to read its link.
    if (isFirst && this.read() !== null) requestAnimationFrame(() => this.reveal());
  }

  hostDisconnected(): void {
    taken.delete(this.key);
    removeEventListener("hashchange", this.follow);
  }

  read(): string | null {
    return this.host.noLink ? null : (this.held = this.inAddress() ?? this.held);
  }

  /** Scrolls to the element, as a link to a heading would. */
  reveal(block: ScrollLogicalPosition = "start"): void {
    this.host.scrollIntoView({ block });
  }

  /** The page's address with this code, or with null without one. */
  link(code: string | null): string {
    const parts = this.parts().filter((part) => !this.isOwn(part));
    if (code) parts.push(`${this.key}=${code}`);
    return location.href.split("#")[0] + (parts.length > 0 ? `#${parts.join("&")}` : "");
  }

  write(code: string | null): void {
    if (this.host.noLink) return;
    this.held = code;
    if (code === this.inAddress()) return;
    try {
      // Unlike a change of `location.hash`, this neither scrolls, nor wakes a router, nor fills the history.
      history.replaceState(history.state, "", this.link(code));
    } catch {
      // A sandboxed frame may refuse. The link can still be copied.
    }
  }

  private readonly follow = (): void => {
    const before = this.held;
    if (this.inAddress() === null) this.write(before);
    else if (this.read() !== before) {
      this.reveal();
      this.changed();
    }
  };

  private inAddress(): string | null {
    const own = this.parts().find((part) => this.isOwn(part));
    return own?.slice(this.key.length + 1) ?? null;
  }

  private parts(): string[] {
    return location.hash ? location.hash.slice(1).split("&") : [];
  }

  private isOwn(part: string): boolean {
    return part.startsWith(`${this.key}=`);
  }
}
