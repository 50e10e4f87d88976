function price(plan) {
  switch (plan) {
    case "free":
      if (isTrial) return 0;
      else { const fee = load(); charge(fee); }
  }
}
