const podium = ["gold", , "bronze"];
use([, , (third), ,]);
