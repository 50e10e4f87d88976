log(0==count!);
log(0 == alreadySpaced!);
log(0==needsNoSpace);
