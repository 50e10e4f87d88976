function render(data) {
  const hidden_by_with = 1;
  with (data) log(title);
}
