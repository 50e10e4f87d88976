value = 1.41421356237309504880;
value = 9_007_199_254_740_995;
value = 0xffff_ffff_ffff_ffff;
value = 3e500;
value = 3e-500;
