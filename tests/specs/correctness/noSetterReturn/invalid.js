const account = {
  set email(address) {
    return save(address);
  },
};
