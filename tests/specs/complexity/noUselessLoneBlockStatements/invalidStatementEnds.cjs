{ function declared() {} } run();
{ ended(); } [first] = items;
{ call() } next();
{ beforeBracket() }
[first] = items;
{ onSameLine = {} } next();
{ onOwnLine = {} }
next();
function last() { { beforeBrace = {} } }
{} [first] = items;
unended()
{}
[first] = items;
