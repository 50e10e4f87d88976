function on_click() {
  const local_count = 1;
  return local_count;
}
