const total = 12;
use(`${  total}`);
