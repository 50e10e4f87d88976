export default function () { return InNamelessFunction.First; }
const enum InNamelessFunction { First }
