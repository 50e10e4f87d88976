const city = address.city;
winner = ranking[0];
