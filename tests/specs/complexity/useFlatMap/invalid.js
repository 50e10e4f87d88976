posts.map(tagsOf).flat();
posts?.map(tagsOf)
  .flat(1);
const safeWithoutTypes = ids.map((id) => (id > 0 ? [id] : "none")).flat();
