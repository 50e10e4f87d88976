// should not generate diagnostics
let price: Cents;
let due: Legacy.Moment;
let inheritedByEveryObject: toString;
