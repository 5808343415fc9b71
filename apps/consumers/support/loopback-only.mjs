// Preloaded into the servers under test.
const { fetch } = globalThis;

globalThis.fetch = async (input, init) => {
  const { hostname } = new URL(input.url ?? input);
  if (['', 'localhost', '127.0.0.1'].includes(hostname)) return fetch(input, init);
  throw new TypeError(`A test may not reach ${hostname}.`);
};
