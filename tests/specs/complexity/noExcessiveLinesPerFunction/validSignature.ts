// should not generate diagnostics
abstract class Till {
  abstract hasNoBody(
    amount: number,
    currency: string,
  ): void;
}
