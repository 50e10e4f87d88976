prepare();
for (const item of items) var last = item;
