export class Timer extends Preact.Component {}
const Lap = class extends PureComponent {};
