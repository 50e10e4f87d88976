// should not generate diagnostics
order.customer && /** @type {Company} */ (order.customer).vatNumber;
