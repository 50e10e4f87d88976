function pad(undefined) { return [1, , 3]; }
