// should not generate diagnostics
for (let deleted = 0; deleted < guests.length; deleted++) delete guests?.[deleted];
