const FRENCH: Record<string, string> = { "Your basket": "Votre panier", "Pay now": "Payer" };

export function translate(text: string): string {
  return FRENCH[text] ?? text;
}
