export class Money { static round() {} }
const Limits = class { static max = 9; static {} };
