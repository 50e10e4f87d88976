let low = 0, high = 1;
low = isRising ? high : low;
high = isRising ? high : low;
low.toFixed();
