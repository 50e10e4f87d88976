export function act(side: 1 | 2, Error: string) {
  switch (side) {}
}
