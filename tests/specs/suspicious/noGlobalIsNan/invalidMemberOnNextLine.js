globalThis
  .isNaN(value);
