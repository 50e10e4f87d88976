shown = count > limit ? limit : count;
shown = page.size <= 1 ? 1 : page.size;
shown = (count as number) < 9 ? count : 9;
shown = measure() > 9 ? measure() : 9;
