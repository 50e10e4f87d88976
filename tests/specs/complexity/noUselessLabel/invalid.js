retry: while (isBusy()) { continue retry; }
choice: switch (key) { case "q": break /* done */ choice; }
