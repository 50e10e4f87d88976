import { type Cents, charge } from "./money.js";

export function Instalments({ total }: { total: Cents }) {
  return (
    <button type="button" onClick={() => charge(total)}>
      3 × {total / 3}
    </button>
  );
}
