switch (unit) { default: scale(1); break; case "km": scale(1000); break; }
