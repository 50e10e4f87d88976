let city = address.city;
let allowedInDeclaration = list[0];
allowedInAssignment = address.allowedInAssignment;
first = list[0];
