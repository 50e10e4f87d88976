export default class<Unused> {}
