type Item = string;
function show(Item: string) {}
type Listener = (show: boolean) => void;
