// should not generate diagnostics
interface Page<Item> { items: Item[] }
