const amounts = [99, 365, 12_50];
