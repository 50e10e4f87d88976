function notify(custom: (() => void) | undefined, fallback: () => void) {
  const alwaysDefined = custom ?? fallback;
  const mayBeMissing = custom && fallback;
  return [!alwaysDefined ? "off" : "on", !mayBeMissing ? "off" : "on"];
}
