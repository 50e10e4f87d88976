// should not generate diagnostics
total += price;
path = root + path;
alreadyCompound += alreadyCompound + price;
logical = logical || fallback;
compared = compared < limit;
unrelated = price * count;
