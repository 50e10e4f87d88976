const asserted = () => (total = sum()) as number;
