interface Page<> { title: string }
type Alias<> = string;
function notOfAType<>() {}
