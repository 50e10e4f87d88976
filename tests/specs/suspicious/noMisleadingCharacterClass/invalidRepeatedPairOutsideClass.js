const repeatsOnlyItsSecondHalf = /[🎉]🎈+/.test(text);
