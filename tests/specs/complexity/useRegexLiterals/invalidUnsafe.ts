try {
  new RegExp("(?<=a)b");
  new RegExp("stillSafe");
} catch {}
const missingGroup = new RegExp("(a)\\2");
const missingFlag = new RegExp("\\p{L}");
const tab = new RegExp("\t").source;
