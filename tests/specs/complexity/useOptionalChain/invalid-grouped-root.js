(draft ?? order).customer && (draft ?? order).customer.name;
