connect({ provide() { return 1; }, consume: (value) => { log(value); } });
connect({ returnsNothing: (event) => { log(event); }, consume: (value) => { log(value); } });
