const seen_by_eval = 1;
eval(source);
