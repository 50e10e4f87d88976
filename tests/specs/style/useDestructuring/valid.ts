// should not generate diagnostics
const { city } = address;
const town = address.city, zip = address?.zip, street: string = address.street;
