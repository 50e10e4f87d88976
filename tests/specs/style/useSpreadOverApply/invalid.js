const top = largest.apply(null, scores);
list.push.apply(list, extra);
undefinedReceiver.apply(undefined, scores);
optional?.apply(null, scores);
