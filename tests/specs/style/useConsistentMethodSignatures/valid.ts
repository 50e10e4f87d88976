// should not generate diagnostics
interface Store { save: (order: Order) => void }
interface Till { get cash(): number }
