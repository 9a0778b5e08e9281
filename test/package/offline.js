// Preloaded into every program that these tests run. Only npm, which has a client of its own, may use the network.
globalThis.fetch = async (url) => {
  throw new Error(`A program asked for ${url}.`);
};
