listen({
  // Behind the proxy.
  port,
  "host": "localhost", // for now
  ...defaults,
  node10: 1,
  ["node9"]: 2,
  [extra]: 3,
  get alive() { return true; }
});
log({ second: count++, first: count++ });
mutation({ prepare: (noInferenceInJavaScript) => 1, finish: (prepared) => log(prepared) });
