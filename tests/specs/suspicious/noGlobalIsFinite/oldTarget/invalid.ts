isFinite(total);
