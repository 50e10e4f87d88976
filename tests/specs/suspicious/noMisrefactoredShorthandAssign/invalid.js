total += total + tip;
style.flags |= BOLD | style.flags;
