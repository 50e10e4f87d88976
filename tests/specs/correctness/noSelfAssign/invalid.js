width ??= width;
box.sides[0].length = box["sides"][0].length;
[width, height] = [width, depth];
({ size: { width }, label: name } = { size: { width }, label: name });
rows[sameIndex] = rows[sameIndex];
