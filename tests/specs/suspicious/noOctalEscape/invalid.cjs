const reset = "\33[0m";
use({ "\101\102": "\479" });
