const gross = net * 1.19;
wait(-500, [7n]);
level = 3;
