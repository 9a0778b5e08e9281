// Preloaded into every program that these tests run. Only npm, which has a client of its own, may use the network.
globalThis.fetch = async (url) => {
  // Observable Framework looks up the version of each library that a page might import. Ours imports none of them.
  if (String(url).endsWith("/latest")) return Response.json({ version: "0.0.0" });
  throw new Error(`A program asked for ${url}.`);
};
