cn(lead + (" flex" as string));
