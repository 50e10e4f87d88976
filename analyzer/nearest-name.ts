/** The candidate that `name` is most likely a misspelling of, if any is close. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  let nearest: string | undefined;
  let limit = Math.max(2, Math.floor(name.length / 3));
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - name.length) > limit) continue;
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase());
    if (distance > limit) continue;
    nearest = candidate;
    limit = distance - 1;
  }
  return nearest;
}

/** Advice for an unknown name: the nearest candidate, or else all of them when they are few. */
export function suggestName(name: string, candidates: readonly string[]): string | undefined {
  const nearest = nearestName(name, candidates);
  if (nearest !== undefined) return `Did you mean \`${nearest}\`?`;
  return candidates.length > 0 && candidates.length <= 24 ? `Use one of ${codeList(candidates)}.` : undefined;
}

export function codeList(names: Iterable<string>): string {
  return Array.from(names, (name) => `\`${name}\``).join(", ");
}

function editDistance(from: string, to: string): number {
  let costs = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let row = 0; row < from.length; row++) {
    let left = row + 1;
    const above = costs;
    costs = above.map((cost, column) => {
      if (column === 0) return left;
      const substitution = (above[column - 1] ?? 0) + (from[row] === to[column - 1] ? 0 : 1);
      left = Math.min(cost + 1, left + 1, substitution);
      return left;
    });
  }
  return costs.at(-1) ?? 0;
}
