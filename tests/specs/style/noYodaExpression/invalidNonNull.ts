log(0==count!);
