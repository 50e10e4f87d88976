posts.map(tagsOf).flat();
posts?.map(tagsOf)
  .flat(1);
