class Clip {
  trimLeft() {}
}
new Clip().trimLeft();
export const shorten = (maybeClip) => maybeClip.trimLeft();
export const stillSafe = (value) => String(value).trimLeft();
