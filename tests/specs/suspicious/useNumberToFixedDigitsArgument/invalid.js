const label = price.toFixed();
