// should not generate diagnostics
class Till {
  static count = 0;
}

function open() {
  Till.count += 1;
}
