const closing = "<\/script>";
const stillSafe = "<\/div>";
