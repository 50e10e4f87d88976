const pattern = /\d/;
pattern.toFixed();
function declaredFunction() {}
declaredFunction.toFixed();
class DeclaredClass {}
DeclaredClass.toFixed();
for (const row of rows) var inLoopBody = {};
inLoopBody.toFixed();
