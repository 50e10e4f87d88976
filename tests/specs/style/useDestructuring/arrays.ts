let city = address.city, first = list[0];
city = address.city;
first = list[0];
