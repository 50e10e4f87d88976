import { translate } from "./messages.js";

export function Basket({ cents, onPay }: { cents: number; onPay: () => void }) {
  return (
    <section>
      <h2>{translate("Your basket")}</h2>
      <p>{(cents / 100).toFixed(2)} €</p>
      <button type="button" onClick={onPay}>
        Pay now
      </button>
    </section>
  );
}
