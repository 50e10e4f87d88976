// should not generate diagnostics
const path = "logs\\9";
const backreference = /(.)(.)(.)(.)(.)(.)(.)(.)\8/;
const noEscapesInJsx = <File path="logs\9" />;
