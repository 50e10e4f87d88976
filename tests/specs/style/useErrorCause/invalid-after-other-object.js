try {
  charge();
} catch (error) {
  throw new PaymentError("The card was refused.", { retry: false }, { cause: error });
}
