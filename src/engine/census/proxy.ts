type Environment = Record<string, string | undefined>;

const read = (environment: Environment, name: string): string =>
  (environment[name] || environment[name.toUpperCase()] || "").trim();

/** The proxy that the usual variables name for an address, or null. A name in `no_proxy` covers the hosts under it. */
export function proxyFor({ protocol, hostname, port }: URL, environment: Environment): string | null {
  const proxy = read(environment, `${protocol.slice(0, -1)}_proxy`) || read(environment, "all_proxy");
  const host = hostname.replace(/^\[|\]$/g, "");
  const exempts = (entry: string): boolean => {
    const [, name = entry, only] = /^\[(.*)\](?::(\d+))?$/.exec(entry) ?? /^([^:]*):(\d+)$/.exec(entry) ?? [];
    const domain = name.replace(/^\*?\./, "");
    const matches = name === "*" || host === domain || host.endsWith(`.${domain}`);
    return matches && (!only || only === (port || (protocol === "https:" ? "443" : "80")));
  };
  const exempt = read(environment, "no_proxy")
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean);
  if (!proxy || exempt.some(exempts)) return null;
  return proxy.includes("://") ? proxy : `http://${proxy}`;
}
