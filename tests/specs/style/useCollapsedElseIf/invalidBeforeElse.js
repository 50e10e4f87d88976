if (home) if (dark) light(); else { if (hasOwnElse) dim(); else rest(); } else lock();
