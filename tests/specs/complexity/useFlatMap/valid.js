// should not generate diagnostics
posts.map(tagsOf).flat(Infinity);
posts.filter(isPublic).flat();
posts.map(tagsOf).flat(1, extraArgument);
posts.map(tagsOf, thisArgument).flat();
