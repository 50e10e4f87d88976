/* should not generate diagnostics */
store["delete"](orders);
