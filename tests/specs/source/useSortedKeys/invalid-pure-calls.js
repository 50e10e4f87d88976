const trimmed = (name) => ({ short: name.trim(), length: name.length });
const rounded = (box) => ({ width: Math.round(box.width), height: box.height });
const listed = (map) => ({ names: Object.keys(map), count: map.count });
const mapped = (names) => ({ short: names.map((name) => name.trim()), count: names.length });
const filtered = (names) => ({ present: names.filter(Boolean), count: names.length });
const onlyNamed = (queue) => ({ next: take(queue), all: queue });
const negated = (box) => ({ top: -box.height, height: box.height });
