/* should not generate diagnostics */
listen({
  greeting: `spans lines,
    but is not nested`,
  port: 80,
  array: [
    "localhost",
  ],
  klass: class {},
  object: {
    secure: true,
  },
});
