width ??= width;
box.sides[0].length = box["sides"][0].length;
[width, height] = [width, depth];
({ size: { width }, label: name } = { label: name, size: { width } });
rows[sameIndex] = rows[sameIndex];
({ afterSpread } = { ...defaults, afterSpread });
