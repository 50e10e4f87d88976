const top = largest.apply(null, scores);
list.push.apply(list, extra);
