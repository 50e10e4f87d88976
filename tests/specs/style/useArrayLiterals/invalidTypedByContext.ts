let names: string[] = new Array();
names = new Array();
const filled = new Array();
filled.push(1);
function none(): string[] {
  return new Array();
}
function annotatedDefault(items: string[] = new Array()) {}
const neverUsed = new Array();
