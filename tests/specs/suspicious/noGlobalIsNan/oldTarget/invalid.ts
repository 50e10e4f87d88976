isNaN(total);
