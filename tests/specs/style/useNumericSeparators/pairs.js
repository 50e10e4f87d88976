const amounts = [99, 365, 12_50, 3650];
