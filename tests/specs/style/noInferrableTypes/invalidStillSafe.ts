const compared: 3 = 3;
if (tries < compared) log(compared);
const standalone = (step: number = 1) => step;
const tools = { method(step: number = 1) {} };
class Shape {
  @Bound() handler = (step: number = 1) => step;
  undecorated: string = "";
}
const onlyTested: true = true;
if (onlyTested) start();
