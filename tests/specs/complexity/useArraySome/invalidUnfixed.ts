pets.filter<Cat>(isCat).length > 0;
new Query().filter(isCat).length > 0;
