// should not generate diagnostics
posts.map(tagsOf).flat(Infinity);
posts.filter(isPublic).flat();
