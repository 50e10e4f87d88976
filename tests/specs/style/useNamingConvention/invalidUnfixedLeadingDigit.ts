type Podium = { [_1st_place: string]: number };
